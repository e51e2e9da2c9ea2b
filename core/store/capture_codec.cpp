#include "core/store/capture_codec.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QDataStream>
#include <QIODevice>
#include <QtEndian>

#include <algorithm>

namespace gaitdesk {
namespace {

/// The second adds what `transferCurves` has to the end of the first.
constexpr quint32 layout_version = 2;

[[noreturn]] void refuse(const QString& cause, const QString& remedy)
{
    throw Error({.problem = Problem::Damaged, .cause = cause, .remedy = remedy});
}

void require(bool sound)
{
    if (!sound) {
        refuse(Text::tr("The stored markers, forces or footfalls are damaged."),
               Text::tr("Import the recording again, or restore a backup."));
    }
}

/// Writer and Reader have the same calls, so that `transfer` states the layout once for both.
class Writer {
public:
    explicit Writer(QByteArray& bytes) : stream_(&bytes, QIODevice::WriteOnly)
    {
        stream_.setVersion(QDataStream::Qt_6_0);
    }

    template <typename T>
    void value(const T& item)
    {
        stream_ << item;
    }
    void number(std::size_t item) { stream_ << static_cast<quint64>(item); }
    template <typename T>
    void size(const std::vector<T>& items)
    {
        number(items.size());
    }
    template <typename T>
    bool presence(const std::optional<T>& item)
    {
        stream_ << item.has_value();
        return item.has_value();
    }
    /// For items that consist of floats.
    template <typename T>
    void floats(const std::vector<T>& items)
    {
        QByteArray raw(static_cast<qsizetype>(items.size() * sizeof(T)), Qt::Uninitialized);
        if (!items.empty()) {
            qToLittleEndian<quint32>(items.data(), raw.size() / 4, raw.data());
        }
        stream_ << raw;
    }

private:
    QDataStream stream_;
};

class Reader {
public:
    explicit Reader(const QByteArray& bytes) : stream_(bytes) { stream_.setVersion(QDataStream::Qt_6_0); }

    template <typename T>
    void value(T& item)
    {
        stream_ >> item;
        require(stream_.status() == QDataStream::Ok);
    }
    void number(std::size_t& item)
    {
        quint64 stored = 0;
        value(stored);
        item = stored;
    }
    template <typename T>
    void size(std::vector<T>& items)
    {
        constexpr std::size_t smallest_item_bytes = 8;
        std::size_t count = 0;
        number(count);
        require(count <= static_cast<std::size_t>(stream_.device()->bytesAvailable()) / smallest_item_bytes);
        items.resize(count);
    }
    template <typename T>
    bool presence(std::optional<T>& item)
    {
        bool present = false;
        value(present);
        item = present ? std::optional(T{}) : std::nullopt;
        return present;
    }
    template <typename T>
    void floats(std::vector<T>& items)
    {
        QByteArray raw;
        value(raw);
        require(raw.size() % sizeof(T) == 0);
        items.resize(raw.size() / sizeof(T));
        if (!items.empty()) {
            qFromLittleEndian<quint32>(raw.constData(), raw.size() / 4, items.data());
        }
    }

private:
    QDataStream stream_;
};

void transferClock(auto& io, auto& clock)
{
    io.value(clock.start_s);
    io.value(clock.rate_hz);
    io.number(clock.frames);
}

void transferOptional(auto& io, auto& item)
{
    if (io.presence(item) && item) {
        io.value(*item);
    }
}

void transferMarkers(auto& io, auto& capture)
{
    transferClock(io, capture.marker_clock);
    io.size(capture.markers);
    for (auto& marker : capture.markers) {
        io.value(marker.label);
        io.floats(marker.track);
    }
    for (auto* role : {&capture.roles.heel[0], &capture.roles.heel[1], &capture.roles.toe[0], &capture.roles.toe[1]}) {
        if (io.presence(*role) && *role) {
            io.number(**role);
        }
    }
    io.size(capture.roles.pelvis);
    for (auto& index : capture.roles.pelvis) {
        io.number(index);
    }
    io.value(capture.up.x);
    io.value(capture.up.y);
    io.value(capture.up.z);
}

void transfer(auto& io, auto& capture)
{
    transferClock(io, capture.clock);
    transferMarkers(io, capture);
    io.size(capture.plates);
    for (auto& plate : capture.plates) {
        transferClock(io, plate.clock);
        io.floats(plate.vertical_n);
        io.floats(plate.pressure_centre);
        io.floats(plate.corners);
        io.value(plate.side);
        io.value(plate.usual_side);
    }
    io.size(capture.feet);
    for (auto& foot : capture.feet) {
        io.value(foot.side);
        transferClock(io, foot.clock);
        io.floats(foot.load);
        io.value(foot.in_newtons);
    }
    io.size(capture.footfalls);
    for (auto& footfall : capture.footfalls) {
        io.value(footfall.pass);
        io.value(footfall.side);
        io.value(footfall.first_contact_s);
        transferOptional(io, footfall.last_contact_s);
        transferOptional(io, footfall.heel_m);
        transferOptional(io, footfall.toe_m);
        transferOptional(io, footfall.step_length_m);
        transferOptional(io, footfall.step_width_m);
        io.value(footfall.stamp);
    }
    io.value(capture.companion);
    io.value(capture.c3d);
}

void transferCurves(auto& io, auto& capture)
{
    for (auto& plate : capture.plates) {
        io.floats(plate.force_n);
    }
    io.size(capture.channels);
    for (auto& channel : capture.channels) {
        io.value(channel.curve);
        io.value(channel.side);
        transferClock(io, channel.clock);
        io.floats(channel.values);
        io.value(channel.needs_mass);
    }
    io.value(capture.opensim_signs);
    transferOptional(io, capture.mass_kg);
    io.size(capture.names);
    for (auto& name : capture.names) {
        io.value(name.kind);
        io.value(name.label);
        io.value(name.meaning);
    }
}

/// The rest of the program indexes by these sizes without looking.
void requireConsistent(const Capture& capture)
{
    const auto fits = [](const auto& values, const FrameClock& clock) {
        return values.size() == clock.frames && clock.rate_hz > 0;
    };
    for (const Marker& marker : capture.markers) {
        require(marker.track.empty() || fits(marker.track, capture.marker_clock));
    }
    const auto is_marker = [&](std::size_t index) {
        return index < capture.markers.size() && !capture.markers[index].track.empty();
    };
    for (const auto& role :
         {capture.roles.heel[0], capture.roles.heel[1], capture.roles.toe[0], capture.roles.toe[1]}) {
        require(!role || is_marker(*role));
    }
    require(std::ranges::all_of(capture.roles.pelvis, is_marker));
    for (const Plate& plate : capture.plates) {
        require(fits(plate.vertical_n, plate.clock));
        require(plate.pressure_centre.empty() || fits(plate.pressure_centre, plate.clock));
        require(plate.corners.empty() || plate.corners.size() == 4);
        require(plate.force_n.empty() || fits(plate.force_n, plate.clock));
    }
    for (const Channel& channel : capture.channels) {
        require(fits(channel.values, channel.clock));
    }
    for (const FootLoad& foot : capture.feet) {
        require(fits(foot.load, foot.clock));
    }
}

} // namespace

QByteArray encode(const Capture& capture)
{
    QByteArray bytes;
    Writer writer(bytes);
    writer.value(layout_version);
    transfer(writer, capture);
    transferCurves(writer, capture);
    return bytes;
}

Capture decodeCapture(const QByteArray& bytes)
{
    Reader reader(bytes);
    quint32 version = 0;
    reader.value(version);
    if (version < 1 || version > layout_version) {
        refuse(Text::tr("The markers, forces or footfalls were stored in a layout that this version does not know."),
               Text::tr("Open the database with the newest version of gaitdesk."));
    }
    Capture capture;
    transfer(reader, capture);
    if (version >= 2) {
        transferCurves(reader, capture);
    }
    requireConsistent(capture);
    return capture;
}

} // namespace gaitdesk
