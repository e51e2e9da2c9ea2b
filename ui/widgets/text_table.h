#pragma once

#include <QStringList>

#include <vector>

namespace gaitdesk {

struct TextTable {
    QStringList header;
    std::vector<QStringList> rows; ///< A row of one cell is a subheading.
};

} // namespace gaitdesk
