#include "core/io/text/line_reader.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/text/encoding.h"

#include <algorithm>
#include <cstring>

namespace gaitdesk {
namespace {

constexpr qint64 block_bytes = 128 << 10;

} // namespace

LineReader::LineReader(QIODevice& device, QString path, Progress progress)
    : device_(device), path_(std::move(path)), progress_(std::move(progress)), buffer_(1)
{
    device_.seek(0);
    const QByteArray head = device_.read(2048);
    if (const auto encoding = wideEncodingOf(head)) {
        wide_.emplace(*encoding);
    }
    device_.seek(head.startsWith("\xEF\xBB\xBF") ? 3 : 0);
}

void LineReader::refill()
{
    std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
    end_ -= begin_;
    begin_ = 0;
    const auto make_room = [this](qint64 bytes) {
        buffer_.resize(std::max<std::size_t>(buffer_.size(), end_ + bytes + 1));
    };
    const qint64 wanted = std::clamp<qint64>(device_.size(), 1, block_bytes);
    make_room(wanted);
    qint64 got = device_.read(buffer_.data() + end_, wanted);
    if (got < 0) {
        throw Error({.file = path_,
                     .line = line_ + 1,
                     .problem = Problem::CannotOpen,
                     .cause = Text::tr("Reading stopped: %1.").arg(device_.errorString()),
                     .remedy = Text::tr("Copy the file to this computer and try again.")});
    }
    exhausted_ = got == 0;
    if (wide_) {
        const QByteArray narrow = QString(wide_->decode(QByteArrayView(buffer_.data() + end_, got))).toUtf8();
        got = narrow.size();
        make_room(got);
        std::ranges::copy(narrow, buffer_.data() + end_);
    }
    end_ += got;
    buffer_[end_] = '\0';
    progress_.report(static_cast<double>(device_.pos()) / static_cast<double>(std::max<qint64>(device_.size(), 1)));
}

std::string_view LineReader::ahead(std::size_t wanted)
{
    while (end_ - begin_ < wanted && !exhausted_) {
        refill();
    }
    return {buffer_.data() + begin_, end_ - begin_};
}

std::optional<std::string_view> LineReader::peek()
{
    std::size_t length = 0;
    for (;;) {
        const std::string_view text = ahead(length + 3);
        while (length < text.size() && text[length] != '\n' && text[length] != '\r') {
            ++length;
        }
        if (length > longest_line) {
            throw Error({.file = path_,
                         .line = line_ + 1,
                         .problem = Problem::PastLimit,
                         .cause = Text::tr("This line is longer than the limit of 1 MiB, so the file is not a table."),
                         .remedy = Text::tr("Export the recording again, with one row for each sample.")});
        }
        // The whole line end must be in the buffer too.
        if (length + 3 <= text.size() || exhausted_) {
            return text.empty() ? std::nullopt : std::optional(text.substr(0, length));
        }
    }
}

std::optional<std::string_view> LineReader::next()
{
    const std::optional<std::string_view> text = peek();
    if (text) {
        const std::string_view rest = ahead(0).substr(text->size());
        // Python's csv module, misused on Windows, ends lines with CR CR LF.
        const std::size_t ending = rest.starts_with("\r\r\n") ? 3 : rest.starts_with("\r\n") ? 2 : rest.empty() ? 0 : 1;
        skip(text->size() + ending, 1);
        unterminated_ = ending == 0;
    }
    return text;
}

void LineReader::skip(std::size_t bytes, qint64 lines)
{
    begin_ += bytes;
    line_ += lines;
}

qint64 LineReader::size() const
{
    return wide_ ? device_.size() / 2 : device_.size();
}

} // namespace gaitdesk
