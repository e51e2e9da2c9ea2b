#pragma once

#include <QDateTime>
#include <QStringList>

#include <memory>
#include <optional>
#include <variant>
#include <vector>

struct sqlite3;
struct sqlite3_stmt;

namespace gaitdesk {

/// What may stand for a `?`. Text is never put into the SQL itself.
class Value {
public:
    Value() = default; ///< NULL.
    Value(int number) : held_(qint64{number}) {}
    Value(long number) : held_(qint64{number}) {}
    Value(long long number) : held_(qint64{number}) {}
    Value(double number) : held_(number) {}
    Value(const QString& text) : held_(text) {}
    Value(const char* text) : held_(QString(text)) {}
    Value(const QByteArray& blob) : held_(blob) {}
    template <typename T>
    Value(const std::optional<T>& value) : Value(value ? Value(*value) : Value())
    {
    }
    bool operator==(const Value&) const = default;

private:
    friend class Statement;
    std::variant<std::monostate, qint64, double, QString, QByteArray> held_;
};

using Values = std::vector<Value>;

/// A running statement. It holds a lock on the file until its last row is read or it is destroyed.
class Statement {
public:
    Statement(sqlite3* connection, const char* sql, const Values& values);

    /// Moves to the next row, if there is one.
    bool next();

    [[nodiscard]] bool isNull(int column) const;
    [[nodiscard]] qint64 integer(int column) const;
    [[nodiscard]] std::optional<double> real(int column) const;
    [[nodiscard]] QString text(int column) const;
    [[nodiscard]] QByteArray blob(int column) const;
    /// Whatever its type, to be stored elsewhere.
    [[nodiscard]] Value value(int column) const;
    [[nodiscard]] int columnCount() const;
    /// From ISO 8601; invalid for NULL.
    [[nodiscard]] QDateTime time(int column) const;

private:
    struct Finalize {
        void operator()(sqlite3_stmt* statement) const;
    };
    sqlite3* connection_;
    std::unique_ptr<sqlite3_stmt, Finalize> statement_;
};

} // namespace gaitdesk
