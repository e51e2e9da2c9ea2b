#include "core/compare/study/table_data.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace gaitdesk {
namespace {

constexpr double largest_value = 1e60; // Its fourth power is still a number.

struct Columns {
    std::vector<stats::Sample> numbers;
    std::vector<QStringList> labels;
};

std::vector<int> indicesOf(const Table& table, const QStringList& names)
{
    std::vector<int> indices;
    for (const QString& name : names) {
        const std::optional<int> index = table.column(name.trimmed());
        if (!index) {
            throw Error({.file = table.path,
                         .problem = Problem::NeedsColumns,
                         .cause = Text::tr("There is no column “%1”.").arg(name),
                         .remedy = Text::tr("Choose from these: %1.").arg(table.names.join(", "))});
        }
        indices.push_back(*index);
    }
    return indices;
}

/// "None" and "-" are levels in many designs, so only R's and the spreadsheets' marks mean that a label is missing.
bool isMissingLabel(const QString& label)
{
    return label.isEmpty() || label == "NA" || label == "NaN" || label == "#N/A";
}

Columns completeRows(const Table& table, const QStringList& number_names, const QStringList& label_names)
{
    const std::vector<int> number_columns = indicesOf(table, number_names);
    const std::vector<int> label_columns = indicesOf(table, label_names);
    Columns columns{std::vector<stats::Sample>(number_columns.size()), std::vector<QStringList>(label_columns.size())};
    for (const Table::Row& row : table.rows) {
        stats::Sample numbers;
        for (const int column : number_columns) {
            if (const std::optional<double> value = table.number(row, column)) {
                if (std::abs(*value) > largest_value) {
                    throw Error({table.path,
                                 row.line,
                                 {},
                                 Problem::PastLimit,
                                 Text::tr("%1 is too large to compute with.").arg(*value),
                                 Text::tr("If it stands for a missing value, leave the cell empty.")});
                }
                numbers.push_back(*value);
            }
        }
        const auto missing = [&](int column) { return isMissingLabel(row.cells[column].trimmed()); };
        if (numbers.size() < number_columns.size() || std::ranges::any_of(label_columns, missing)) {
            continue;
        }
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            columns.numbers[i].push_back(numbers[i]);
        }
        for (std::size_t i = 0; i < label_columns.size(); ++i) {
            columns.labels[i] << row.cells[label_columns[i]].trimmed();
        }
    }
    return columns;
}

} // namespace

std::vector<stats::Sample> methodsIn(const Table& table, const QStringList& columns)
{
    return completeRows(table, columns, {}).numbers;
}

stats::ModelData modelDataIn(const Table& table, const ModelColumns& columns)
{
    const auto ifAny = [](const QString& name) { return name.isEmpty() ? QStringList() : QStringList(name); };
    const Columns found = completeRows(table, QStringList(columns.value) + ifAny(columns.covariate),
                                       columns.factors + ifAny(columns.person));
    stats::ModelData data{found.numbers.front()};
    for (qsizetype i = 0; i < columns.factors.size(); ++i) {
        data.factors.push_back({columns.factors[i], found.labels[i]});
    }
    if (!columns.covariate.isEmpty()) {
        data.covariate = stats::Covariate{columns.covariate, found.numbers.back()};
    }
    if (!columns.person.isEmpty()) {
        data.persons = found.labels.back();
    }
    return data;
}

} // namespace gaitdesk
