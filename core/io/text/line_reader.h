#pragma once

#include "core/base/progress.h"

#include <QIODevice>
#include <QStringDecoder>

#include <optional>
#include <string_view>
#include <vector>

namespace gaitdesk {

/// The lines of a text file, read in blocks. UTF-16 and UTF-32 arrive as UTF-8, other encodings as they are.
/// A line ends with LF, CRLF or CR.
class LineReader {
public:
    static constexpr std::size_t longest_line = 1 << 20;

    /// Starts at the device's beginning. `path` is for messages.
    LineReader(QIODevice& device, QString path, Progress progress = {});

    /// The next line without its end, valid until the reader is used again. Throws Error if it is too long.
    std::optional<std::string_view> next();
    /// As `next`, but stays before the line.
    std::optional<std::string_view> peek();

    /// What has been read ahead: at least `wanted` bytes, unless the file ends first. A NUL follows it.
    std::string_view ahead(std::size_t wanted);
    /// Passes over `bytes` that hold `lines` whole lines.
    void skip(std::size_t bytes, qint64 lines);

    /// Of the line last given, from 1.
    [[nodiscard]] qint64 line() const { return line_; }
    /// The line last given stops at the end of the file, with no line end.
    [[nodiscard]] bool unterminated() const { return unterminated_; }
    /// The size of the whole text, roughly.
    [[nodiscard]] qint64 size() const;
    [[nodiscard]] const QString& path() const { return path_; }

private:
    void refill();

    QIODevice& device_;
    QString path_;
    Progress progress_;
    std::optional<QStringDecoder> wide_;
    std::vector<char> buffer_;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    bool exhausted_ = false;
    bool unterminated_ = false;
    qint64 line_ = 0;
};

} // namespace gaitdesk
