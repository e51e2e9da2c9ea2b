#pragma once

#include "core/io/text/table.h"
#include "core/stats/model.h"

/// A user's table as input to the statistics. A row with an empty cell in any of the named columns is left out.
/// Both throw Error for a column that is not there or a word among numbers.
namespace gaitdesk {

std::vector<stats::Sample> methodsIn(const Table& table, const QStringList& columns);

struct ModelColumns {
    QString value;
    QStringList factors;
    QString covariate; ///< May be empty, like the next.
    QString person;
};

stats::ModelData modelDataIn(const Table& table, const ModelColumns& columns);

} // namespace gaitdesk
