#include "core/io/capture/c3d_write.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/capture/c3d_file.h"

#include <QFileInfo>
#include <algorithm>
#include <set>

namespace gaitdesk {
namespace {

using namespace c3d;

constexpr qsizetype largest_size = 255;

/// A row of the EVENT group.
struct Entry {
    NamedEvent event;
    QString description;
    double icon = 0;
    double generic = 0;
};

/// Builds a parameter section, record by record.
class SectionWriter {
public:
    explicit SectionWriter(const File& file) : file_(file), bytes_(file.bytes.mid(file.parameters_at, 4)) {}

    /// Returns where the record's values now lie.
    qsizetype copy(const Record& record)
    {
        const qsizetype values_at = bytes_.size() + record.values - record.begin;
        QByteArray body = file_.bytes.mid(record.link + 2, std::max<qsizetype>(0, record.end - record.link - 2));
        if (record.end == record.values_end) {
            body.append('\0');
        }
        append(file_.bytes.mid(record.begin, record.link - record.begin), body);
        return values_at;
    }

    void group(int id, const QByteArray& name)
    {
        id_ = id;
        append(title(name, -id), QByteArray(1, 0));
    }

    void count(const QByteArray& name, qsizetype value)
    {
        parameter(name, ValueType::Word, {}, wordBytes(value, file_.processor));
    }

    /// A list of items of `width` values each. After 255 items it goes on in NAME2, NAME3 and so on.
    void list(const QByteArray& name, ValueType type, std::optional<qsizetype> width, const QByteArrayList& items)
    {
        for (qsizetype from = 0; from == 0 || from < items.size(); from += largest_size) {
            const QByteArrayList part = items.mid(from, largest_size);
            QByteArray sizes = width ? QByteArray(1, static_cast<char>(*width)) : QByteArray();
            sizes.append(static_cast<char>(part.size()));
            parameter(from == 0 ? name : name + QByteArray::number(from / largest_size + 1), type, sizes, part.join());
        }
    }

    void texts(const QByteArray& name, const QStringList& texts)
    {
        // 255 of this width still fit the signed 16 bits that some readers take a record's length to be.
        constexpr qsizetype widest = 120;
        QByteArrayList items;
        qsizetype width = 1;
        for (const QString& text : texts) {
            items << text.toUtf8().left(widest);
            width = std::max(width, items.last().size());
        }
        for (QByteArray& item : items) {
            item = item.leftJustified(width, ' ');
        }
        list(name, ValueType::Char, width, items);
    }

    /// Ends the list of records, and pads it to whole blocks.
    QByteArray finished(qsizetype least_bytes)
    {
        bytes_.replace(last_link_, 2, QByteArray(2, 0));
        const qsizetype blocks = (std::max(bytes_.size() + 2, least_bytes) + block_bytes - 1) / block_bytes;
        if (bytes_.size() + 2 > std::max(largest_size * block_bytes, least_bytes)) {
            throw Error({.problem = Problem::PastLimit,
                         .cause = Text::tr("A C3D file has no room for so many events."),
                         .remedy = Text::tr("Export the events as CSV instead.")});
        }
        bytes_[2] = static_cast<char>(std::min(blocks, largest_size));
        return bytes_.leftJustified(blocks * block_bytes, '\0');
    }

private:
    static QByteArray title(const QByteArray& name, int id)
    {
        return QByteArray(1, static_cast<char>(name.size())) + static_cast<char>(id) + name;
    }

    void parameter(const QByteArray& name, ValueType type, const QByteArray& sizes, const QByteArray& values)
    {
        append(title(name, id_),
               QByteArray(1, static_cast<char>(type)) + static_cast<char>(sizes.size()) + sizes + values + '\0');
    }

    void append(const QByteArray& head, const QByteArray& body)
    {
        bytes_ += head;
        last_link_ = bytes_.size();
        bytes_ += wordBytes(2 + body.size(), file_.processor) + body;
    }

    const File& file_;
    QByteArray bytes_;
    qsizetype last_link_ = 0;
    int id_ = 0;
};

std::vector<NamedEvent> understoodEvents(std::vector<NamedEvent> events, const Capture& capture)
{
    for (NamedEvent& event : events) {
        event = renamed(event, capture.names);
    }
    return events;
}

/// That of the stored event which this one is, though a plate may have timed it anew.
QString descriptionOf(const Event& event, const std::vector<std::pair<Event, QString>>& described)
{
    double nearest_s = 0.15;
    QString description;
    for (const auto& [old, text] : described) {
        if (const double apart_s = std::abs(old.time_s - event.time_s);
            old.kind == event.kind && old.side == event.side && apart_s < nearest_s) {
            nearest_s = apart_s;
            description = text;
        }
    }
    return description;
}

/// Nexus shows an event only under the name of a subject in the file.
QString subjectOf(const File& file, const Capture& capture)
{
    const QStringList names = file.parameters.texts("SUBJECTS:NAMES");
    const auto heel = capture.roles.heel[0] ? capture.roles.heel[0] : capture.roles.heel[1];
    for (const QString& name : names) {
        if (heel && capture.markers[*heel].label.startsWith(name + ':')) {
            return name;
        }
    }
    const QString stored = walkingSubject(understoodEvents(file.groupEvents(), capture), capture);
    return stored.isEmpty() ? names.value(0) : stored;
}

std::vector<Entry> entriesFor(const File& file, const Capture& capture, const Events& events)
{
    const QString subject = subjectOf(file, capture);
    const std::vector<NamedEvent> old = file.groupEvents();
    const QStringList descriptions = file.parameters.texts("EVENT:DESCRIPTIONS");
    std::vector<double> icons = file.parameters.numbers("EVENT:ICON_IDS");
    std::vector<double> flags = file.parameters.numbers("EVENT:GENERIC_FLAGS");
    icons.resize(old.size());
    flags.resize(old.size());

    const std::vector<NamedEvent> understood = understoodEvents(old, capture);
    std::vector<Entry> entries;
    std::vector<std::pair<Event, QString>> described;
    for (std::size_t k = 0; k < old.size(); ++k) {
        const QString description = descriptions.value(static_cast<qsizetype>(k));
        if (const auto event = gaitEventOf(understood[k]); event && isGaitEventOf(understood[k], subject)) {
            described.emplace_back(*event, description);
        } else if (std::isfinite(old[k].time_s)) {
            entries.push_back({old[k], description, icons[k], flags[k]});
        }
    }
    for (const Event& event : events) {
        if (event.side == Side::Unknown) {
            throw Error(
                {.problem = Problem::WrongContent,
                 .cause =
                     Text::tr("The event at %1 s has no side, which a C3D file needs.").arg(event.time_s, 0, 'f', 2),
                 .remedy = Text::tr("Give every event a side, then export again.")});
        }
        const bool strike = event.kind == EventKind::HeelStrike;
        const QString context = event.side == Side::Left ? "Left" : "Right";
        entries.push_back({.event = {event.time_s, strike ? "Foot Strike" : "Foot Off", context, subject},
                           .description = event.edited ? QString() : descriptionOf(event, described),
                           .icon = strike ? 1.0 : 2.0});
    }
    return entries;
}

void writeEventGroup(SectionWriter& section, int id, const std::vector<Entry>& entries, Processor processor)
{
    QStringList contexts;
    QStringList labels;
    QStringList descriptions;
    QStringList subjects;
    QByteArrayList times;
    QByteArrayList icons;
    QByteArrayList flags;
    for (const Entry& entry : entries) {
        contexts << entry.event.context;
        labels << entry.event.label;
        descriptions << entry.description;
        subjects << entry.event.subject;
        const double minutes = std::trunc(entry.event.time_s / 60);
        times << floatBytes(minutes, processor) + floatBytes(entry.event.time_s - 60 * minutes, processor);
        icons << wordBytes(std::abs(entry.icon) < largest_size ? std::lround(entry.icon) : 0, processor);
        flags << QByteArray(1, entry.generic != 0 ? 1 : 0);
    }
    section.group(id, "EVENT");
    section.count("USED", labels.size());
    section.texts("CONTEXTS", contexts);
    section.texts("LABELS", labels);
    section.texts("DESCRIPTIONS", descriptions);
    section.texts("SUBJECTS", subjects);
    section.list("TIMES", ValueType::Float, 2, times);
    section.list("ICON_IDS", ValueType::Word, std::nullopt, icons);
    section.list("GENERIC_FLAGS", ValueType::Byte, std::nullopt, flags);
}

void writeContextGroup(SectionWriter& section, int id, Processor processor)
{
    const auto word = [processor](int value) { return wordBytes(value, processor); };
    const auto colour = [&word](int red, int green, int blue) { return word(red) + word(green) + word(blue); };
    section.group(id, "EVENT_CONTEXT");
    section.count("USED", 3);
    section.list("ICON_IDS", ValueType::Word, std::nullopt, {word(0), word(1), word(2)});
    section.texts("LABELS", {"Left", "Right", "General"});
    section.texts("DESCRIPTIONS", {"Left side", "Right side", "Either side"});
    section.list("COLOURS", ValueType::Word, 3, {colour(192, 0, 0), colour(0, 192, 0), colour(0, 0, 192)});
}

int takeFreeGroupId(std::set<int>& used)
{
    constexpr int highest_id = 127;
    for (int id = 1; id <= highest_id; ++id) {
        if (used.insert(id).second) {
            return id;
        }
    }
    throw Error({.problem = Problem::PastLimit,
                 .cause = Text::tr("The C3D file has no room for another group of parameters."),
                 .remedy = Text::tr("Export the events as CSV instead.")});
}

/// Gait events left in the header block would come back beside the new ones.
void dropHeaderGaitEvents(const File& file, const Capture& capture, QByteArray& copy)
{
    const std::vector<NamedEvent> events = file.headerEvents();
    const auto is_gait = [&](const NamedEvent& event) {
        return gaitEventOf(renamed(event, capture.names)).has_value();
    };
    if (std::ranges::none_of(events, is_gait)) {
        return;
    }
    const auto put = [&copy](qsizetype at, const QByteArray& bytes) { copy.replace(at, bytes.size(), bytes); };
    put(header::event_times, QByteArray(header::event_labels + 4 * std::ssize(events) - header::event_times, 0));
    qsizetype kept = 0;
    for (qsizetype k = 0; k < std::ssize(events); ++k) {
        if (!is_gait(events[k])) {
            put(header::event_times + 4 * kept, file.bytes.mid(header::event_times + 4 * k, 4));
            put(header::event_flags + kept, file.bytes.mid(header::event_flags + k, 1));
            put(header::event_labels + 4 * kept, events[k].label.toLatin1().leftJustified(4, ' ', true));
            ++kept;
        }
    }
    put(header::event_label_key, wordBytes(four_letter_key, file.processor));
    put(header::event_count, wordBytes(kept, file.processor));
}

/// Where a parameter that points to a block lies in the new section.
struct BlockPointer {
    qsizetype at = 0;
    ValueType type = ValueType::Word;
    qsizetype old_block = 0;
};

} // namespace

QByteArray c3dWithEvents(const Capture& capture, const Events& events)
{
    if (capture.c3d.isEmpty()) {
        throw Error({.problem = Problem::WrongContent,
                     .cause = Text::tr("The recording did not come from a C3D file, or that was too large to keep."),
                     .remedy = Text::tr("Export the events as CSV instead.")});
    }
    const File file(capture.c3d, {});
    const ParameterSection& parameters = file.parameters;
    const qsizetype old_data_block = file.data_at / block_bytes + 1;
    const std::optional<int> event_id = parameters.groupId("EVENT");

    SectionWriter section(file);
    std::set<int> ids;
    std::vector<BlockPointer> pointers;
    for (const Record& record : parameters.records()) {
        ids.insert(record.group);
        if (record.group == event_id) {
            continue;
        }
        const qsizetype at = section.copy(record);
        const bool is_number = record.type >= ValueType::Word && record.values < record.values_end;
        if (is_number && &record == parameters.find("POINT:DATA_START")) {
            pointers.push_back({at, record.type, old_data_block});
        } else if (is_number && &record == parameters.find("ROTATION:DATA_START")) {
            pointers.push_back({at, record.type, qsizetype(parameters.count("ROTATION:DATA_START").value_or(0))});
        }
    }
    if (!parameters.groupId("EVENT_CONTEXT")) {
        writeContextGroup(section, takeFreeGroupId(ids), file.processor);
    }
    writeEventGroup(section, event_id ? *event_id : takeFreeGroupId(ids), entriesFor(file, capture, events),
                    file.processor);

    QByteArray copy = file.bytes.left(file.parameters_at) + section.finished(file.data_at - file.parameters_at);
    const qsizetype added_blocks = (copy.size() - file.data_at) / block_bytes;
    pointers.push_back({header::data_block - file.parameters_at, ValueType::Word, old_data_block});
    for (const BlockPointer& pointer : pointers) {
        const qsizetype block = pointer.old_block + added_blocks;
        const QByteArray bytes = pointer.type == ValueType::Word
                                     ? wordBytes(block, file.processor)
                                     : floatBytes(static_cast<double>(block), file.processor);
        copy.replace(file.parameters_at + pointer.at, bytes.size(), bytes);
    }
    dropHeaderGaitEvents(file, capture, copy);
    return copy.append(QByteArrayView(file.bytes).sliced(file.data_at));
}

QString c3dCopyName(const QString& original)
{
    const QString name = QFileInfo(original).fileName();
    return name.endsWith(".c3d", Qt::CaseInsensitive) ? name : name + ".c3d";
}

} // namespace gaitdesk
