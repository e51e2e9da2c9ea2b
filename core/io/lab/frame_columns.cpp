#include "core/io/lab/frame_columns.h"

#include <QHash>
#include <QRegularExpression>

namespace gaitdesk {

std::vector<MarkerColumns> markerColumnsOf(const QStringList& names)
{
    static const QRegularExpression pattern(
        R"(^(.{1,200}?)[ _.:-]*([xyz])(?:[ _]*[(\[]\s*(\w+)\s*[)\]]|[ _](mm|cm|m))?$)",
        QRegularExpression::CaseInsensitiveOption);
    struct Partial {
        MarkerColumns marker;
        unsigned axes = 0;
    };
    constexpr unsigned all_axes = 0b111;
    std::vector<Partial> found;
    QHash<QString, std::size_t> latest;
    for (qsizetype column = 0; column < names.size(); ++column) {
        const QRegularExpressionMatch match = pattern.match(names[column]);
        if (!match.hasMatch()) {
            continue;
        }
        const QString label = match.captured(1);
        const int axis = match.captured(2).toLower()[0].unicode() - u'x';
        // A label can repeat: an axis that it already has begins another marker.
        if (!latest.contains(label) || (found[latest[label]].axes >> axis & 1U) != 0) {
            latest[label] = found.size();
            found.push_back({{.label = label, .unit = match.captured(3) + match.captured(4)}});
        }
        Partial& partial = found[latest[label]];
        partial.marker.xyz[axis] = static_cast<std::size_t>(column);
        partial.axes |= 1U << axis;
    }
    std::vector<MarkerColumns> markers;
    for (const Partial& partial : found) {
        if (partial.axes == all_axes) {
            markers.push_back(partial.marker);
        }
    }
    return markers;
}

FrameColumns clockColumnsOf(const QStringList& names)
{
    static const QRegularExpression time(
        "^(?:time(?:stamp)?|t|elapsed(?:time)?|zeit|temps|(?=sec|ms$|milli))(?:in)?"
        "(s|secs?|seconds|(ms|msec|millis|milliseconds)|(us|\\x{3bc}s|microseconds))?$");
    static const QRegularExpression frame("^(frame|field|sample)(s|no|nr|number|index)?$");
    FrameColumns columns;
    for (qsizetype column = 0; column < names.size(); ++column) {
        const QString name = simplifiedName(names[column]);
        if (const QRegularExpressionMatch match = time.match(name); match.hasMatch() && !columns.time) {
            columns.time = column;
            columns.seconds = match.hasCaptured(2) ? 1e-3 : match.hasCaptured(3) ? 1e-6 : 1;
        } else if (frame.match(name).hasMatch() && !columns.frame) {
            columns.frame = column;
        } else if (name == "subframe") {
            columns.sub_frame = column;
        }
    }
    return columns;
}

double secondsByUnitsRow(const TableReader& table, const FrameColumns& columns)
{
    const QString unit = columns.time ? table.text(*columns.time) : QString();
    const FrameColumns named = clockColumnsOf({"time " + unit});
    return named.time && !unit.isEmpty() ? named.seconds : columns.seconds;
}

} // namespace gaitdesk
