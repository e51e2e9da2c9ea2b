#include "core/io/events_csv.h"

#include "core/base/text.h"
#include "core/io/text/table_reader.h"

namespace gaitdesk::events_csv {

Match probe(const Input& input)
{
    return input.head_text.startsWith("time_s,event,side") ? Match::Likely : Match::No;
}

Trial read(Input& input)
{
    Trial trial{.source = {.kind = FileKind::Events}};
    TableReader table(input);
    table.next();
    while (table.next()) {
        trial.stored.push_back({.time_s = table.requireNumber(0),
                                .kind = table.cell(1) == "toe_off" ? EventKind::ToeOff : EventKind::HeelStrike,
                                .side = table.cell(2) == "left"    ? Side::Left
                                        : table.cell(2) == "right" ? Side::Right
                                                                   : Side::Unknown});
    }
    return trial;
}

} // namespace gaitdesk::events_csv
