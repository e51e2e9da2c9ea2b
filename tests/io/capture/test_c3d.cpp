#include "core/io/capture/c3d_file.h"
#include "core/io/capture/c3d_write.h"
#include "core/io/capture/emg.h"
#include "tests/io/capture/capture_checks.h"
#include "tests/io/capture/made_capture_files.h"
#include "tests/io/sensors/made_signal.h"
#include "tests/support/errors.h"
#include "tests/support/near.h"
#include <numbers>

using namespace gaitdesk;
using namespace gaitdesk::test;

namespace {

const Capture& truth()
{
    return *madeWalk().capture;
}

/// A plate of 600 × 400 mm centred at (1000, 2000), with its x along the lab's and its z down.
MadeC3d withPlate(int type, const QList<double>& values, const QList<double>& origin)
{
    MadeC3d file = walkC3d();
    file.addChannels({"EMG"}, {3});
    QList<double> channels;
    for (const double value : values) {
        file.addChannels({"a"}, {value});
        channels << static_cast<double>(channels.size()) + 2;
    }
    file.setWords("FORCE_PLATFORM:USED", {1});
    file.setWords("FORCE_PLATFORM:TYPE", {static_cast<double>(type)});
    file.setWords("FORCE_PLATFORM:CHANNEL", channels, {static_cast<int>(channels.size()), 1});
    file.setFloats("FORCE_PLATFORM:CORNERS", {1300, 1800, 0, 700, 1800, 0, 700, 2200, 0, 1300, 2200, 0}, {3, 4, 1});
    file.setFloats("FORCE_PLATFORM:ORIGIN", origin, {3, 1});
    return file;
}

Events manyEvents(int count)
{
    Events events;
    for (int k = 0; k < count; ++k) {
        events.push_back({.time_s = 0.3 * k,
                          .kind = k % 2 == 0 ? EventKind::HeelStrike : EventKind::ToeOff,
                          .side = (k + 1) % 4 < 2 ? Side::Left : Side::Right});
    }
    return events;
}

} // namespace

class TestC3d : public QObject {
    Q_OBJECT
private slots:
    void vaxFloats()
    {
        QCOMPARE(c3d::readFloat("\x80\x40\x00\x00", c3d::Processor::Dec), 1.0);
        QCOMPARE(c3d::readFloat("\x20\xC1\x00\x00", c3d::Processor::Dec), -2.5);
        QCOMPARE(c3d::floatBytes(1, c3d::Processor::Dec), QByteArray("\x80\x40\x00\x00", 4));
    }

    void reads_data()
    {
        QTest::addColumn<int>("processor");
        QTest::addColumn<double>("scale");
        for (const auto& [name, processor] : {std::pair{"Intel", 84}, {"DEC", 85}, {"MIPS", 86}}) {
            QTest::addRow("%s integer", name) << processor << 0.2;
            QTest::addRow("%s float", name) << processor << -0.2;
        }
    }

    void reads()
    {
        QFETCH(int, processor);
        QFETCH(double, scale);
        MadeC3d file = walkC3d();
        file.processor = processor;
        file.scale = scale;
        file.parameter_block = 4;
        const Recording recording = readBytes(file.bytes());
        QCOMPARE(recording.source.warnings, QStringList());
        QVERIFY(recording.capture->clock == truth().clock);
        COMPARE_NEAR(markerError(*recording.capture, truth()), 0, 0.0002);
        COMPARE_NEAR(eventError(recording.stored, madeWalk().stored), 0, 1e-5);
    }

    void longFiles_data()
    {
        QTest::addColumn<QByteArray>("parameter");
        for (const char* name : {"TRIAL", "POINT:LONG_FRAMES", "POINT:FRAMES", "none"}) {
            QTest::newRow(name) << QByteArray(name);
        }
    }

    void longFiles()
    {
        QFETCH(QByteArray, parameter);
        MadeC3d file({.clock = {0, 100, 70001}, .markers = {{"LHEE", Track(70001, {1, 1, 1})}}});
        file.scale = 1;
        file.setEvents({{.time_s = 693.25, .side = Side::Left}});
        if (parameter == "TRIAL") {
            file.setWords("TRIAL:ACTUAL_START_FIELD", {1, 0});
            file.setWords("TRIAL:ACTUAL_END_FIELD", {70001 - 65536, 1});
        } else if (parameter != "none") {
            file.setFloats(parameter, {70001});
        }
        const Recording recording = readBytes(file.bytes());
        QCOMPARE(recording.capture->clock.frames, 70001U);
        QCOMPARE(recording.stored.at(0).time_s, 693.25);
    }

    void lastFrameThatWrapped()
    {
        const MadeC3d file({.clock = {0, 100, 70001}, .markers = {{"LHEE", Track(70001, {1, 1, 1})}}});
        const QByteArray bytes = file.bytes().replace(8, 2, c3d::wordBytes(70001 - 65536, c3d::Processor::Intel));
        QCOMPARE(readBytes(bytes).capture->clock.frames, 70001U);
    }

    void sidesAfterTheEvent()
    {
        MadeC3d file(truth());
        file.header_events = {{"HS_L", 2.3}, {"TO R", 2.5}};
        const Events expected{{.time_s = 2.3, .side = Side::Left},
                              {.time_s = 2.5, .kind = EventKind::ToeOff, .side = Side::Right}};
        COMPARE_NEAR(eventError(readBytes(file.bytes()).stored, expected), 0, 1e-5);
    }

    void manyLabelsAndModelOutputs()
    {
        Capture capture = truth();
        capture.markers.insert(capture.markers.begin(), 260, {"LHipAngles", capture.markers[0].track});
        MadeC3d file(capture);
        file.setTexts("POINT:ANGLES", {"LHipAngles"});
        const auto read = readBytes(file.bytes()).capture;
        QCOMPARE(captureCounts(*read).markers, 265U);
        QVERIFY(read->markers[0].track.empty());
        QCOMPARE(read->roles.heel[1], 262U);
    }

    void headerEventsJoinWithoutDuplicates()
    {
        MadeC3d file = walkC3d();
        file.header_events = {{"LHS", 2.3}, {"STRT", 2}, {"RTO", 9}};
        Events expected = madeWalk().stored;
        expected.push_back({.time_s = 9, .kind = EventKind::ToeOff, .side = Side::Right});
        COMPARE_NEAR(eventError(readBytes(file.bytes()).stored, expected), 0, 1e-5);
    }

    void eventsOfTheOneWhoWearsTheMarkers()
    {
        MadeC3d file(truth());
        file.setTexts("POINT:LABELS", {"Bo:LHEE", "Bo:LTOE", "Bo:RHEE", "Bo:RTOE", "Al:SACR"});
        file.setEvents({{.time_s = 2.5, .side = Side::Left}, {.time_s = 3, .side = Side::Left}});
        file.setTexts("EVENT:SUBJECTS", {"Al", "Al", "Bo"});
        const Recording recording = readBytes(file.bytes());
        QCOMPARE(eventError(recording.stored, {{.time_s = 2.5, .side = Side::Left}}), 0);
        QVERIFY(recording.capture->roles.pelvis.empty());
        QVERIFY(warns(recording, "several people") && !warns(recording, "Bo"));
    }

    /// 500 N down and 50 N along x at (100, 50) mm on the plate, whose moments are about a point 40 mm below it.
    void plates_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("type 1") << withPlate(1, {50, 0, -500, 100, 50, 0}, {0, 0, 0}).bytes();
        QTest::newRow("type 2") << withPlate(2, {50, 0, -500, -25000, 48000, 0}, {0, 0, -40}).bytes();
        QTest::newRow("type 2, origin negated, N m") << withPlate(2, {50, 0, -500, -25, 48, 0}, {0, 0, 40}).bytes();
        QTest::newRow("type 3") << withPlate(3, {20, 30, 0, 0, -247.5, -127.5, -2.5, -122.5}, {200, 100, -40}).bytes();

        MadeC3d calibrated = withPlate(4, {50, 0, -300, -25000, 48000, 0}, {0, 0, -40});
        QList<double> matrix(36, 0);
        for (int k = 0; k < 6; ++k) {
            matrix[7 * k] = 1;
        }
        matrix[2] = -4; // Fx leaks into Fz.
        calibrated.setFloats("FORCE_PLATFORM:CAL_MATRIX", matrix, {6, 6, 1});
        QTest::newRow("type 4") << calibrated.bytes();

        MadeC3d counts = withPlate(2, {32800 + 25, 32800, 32800 - 250, 32800 - 125, 32800 + 240, 32800}, {0, 0, -40});
        counts.scale = 0.2;
        counts.setTexts("ANALOG:FORMAT", {"UNSIGNED"});
        counts.setWords("ANALOG:OFFSET", QList<double>(7, 32800));
        counts.setFloats("ANALOG:SCALE", {1, 4, 4, 4, 400, 400, 400});
        counts.setFloats("ANALOG:GEN_SCALE", {0.5});
        QTest::newRow("unsigned counts") << counts.bytes();
        counts.remove("ANALOG:FORMAT");
        QTest::newRow("unsigned counts, not declared") << counts.bytes();
    }

    void plates()
    {
        QFETCH(QByteArray, bytes);
        const Plate plate = readBytes(bytes).capture->plates.at(0);
        QVERIFY(plate.clock == (FrameClock{2, 100, 2 * truth().clock.frames}));
        COMPARE_NEAR(plate.vertical_n.back(), 500, 0.01);
        COMPARE_NEAR(length(plate.pressure_centre.back() - Point{1.1F, 1.95F, 0}), 0, 1e-4);
    }

    void platesAloneAreAForceFile()
    {
        MadeC3d file = withPlate(2, {0, 0, -500, 0, 0, 0}, {0, 0, 0});
        file.tracks_mm.clear();
        file.setWords("POINT:USED", {0});
        const Recording recording = readBytes(file.bytes());
        QCOMPARE(recording.source.kind, FileKind::Force);
        QCOMPARE(captureCounts(*recording.capture).markers, 0U);
        QCOMPARE(captureCounts(*recording.capture).frames, truth().clock.frames);
    }

    void accelerometersAndSwitches()
    {
        MadeC3d file = walkC3d();
        file.addChannels({"R_RF_ACC_X", "R_RF_ACC_Y", "R_RF_ACC_Z", "Shank_ax", "Shank_ay", "Shank_az"},
                         {1, 0, 0, 0, 1, 0});
        QVERIFY(!readBytes(file.bytes()).trunk());
        COMPARE_NEAR(readBytes(file.bytes(), {.part = "Shank"}).source.mean_ms2[1], gravity_ms2, 0.01);

        file.addChannels({"Hips_Ax", "Hips_Ay", "Hips_Az", "Hips_ax", "Hips_ay", "Hips_az", "Right Foot Switch.FS"},
                         {1, 0, 0, 0, 0, 9807, 5});
        const Recording recording = readBytes(file.bytes());
        QCOMPARE(recording.source.kind, FileKind::Mocap);
        COMPARE_NEAR(recording.source.mean_ms2[2], gravity_ms2, 0.01);
        QCOMPARE(recording.trunk()->rate(), 100.0);
        COMPARE_NEAR(recording.trunk()->runs().at(0).from_s, 2, 1e-6);
        QCOMPARE(recording.capture->feet.at(0).side, Side::Right);
    }

    void warnings_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        MadeC3d file = walkC3d();
        file.setFloats("POINT:SCALE", {3});
        QTest::newRow("scale contradicted") << file.bytes() << "POINT:SCALE";
        file.parameters.clear();
        QTest::newRow("no parameters") << file.bytes() << "taken to be mm";
        MadeC3d cropped = walkC3d();
        cropped.first_frame = 1001;
        QTest::newRow("events on another clock") << cropped.bytes() << "outside the frames";
        QTest::newRow("plate of type 6") << withPlate(6, {0, 0, 0, 0, 0, 0}, {0, 0, 0}).bytes() << "type 6";
        QTest::newRow("plate short of channels") << withPlate(3, {0, 0, 0}, {0, 0, 0}).bytes() << "not in the file";
    }

    void warnings()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        const Recording recording = readBytes(bytes);
        QVERIFY2(warns(recording, words), qPrintable(recording.source.warnings.join(' ')));
        COMPARE_NEAR(markerError(*recording.capture, truth()), 0, 1e-5);
    }

    void cutOffFiles()
    {
        const QByteArray bytes = walkC3d().bytes();
        const qsizetype data_at = (bytes[16] - 1) * 512;
        const Recording recording = readBytes(bytes.left(data_at + 80 * 30 + 50));
        QCOMPARE(recording.capture->clock.frames, 30U);
        QVERIFY(warns(recording, "cut off"));
        for (const qsizetype size : {qsizetype{300}, qsizetype{600}, data_at + 79}) {
            QCOMPARE(refusalOf(bytes.left(size)).problem, Problem::Damaged);
        }
    }

    void countsAreNotTrusted()
    {
        QByteArray bytes = walkC3d().bytes();
        bytes.replace(2, 8, QByteArray("\xFF\xFF\xFF\xFF\x01\x00\xFE\xFF", 8));
        QVERIFY(refusalOf(bytes).cause.contains("no whole frame"));
    }

    void writesEventsBack_data()
    {
        QTest::addColumn<int>("processor");
        QTest::addColumn<int>("count");
        QTest::newRow("none") << 84 << 0;
        QTest::newRow("DEC") << 85 << 6;
        QTest::newRow("MIPS, more than a list and a block hold") << 86 << 600;
    }

    void writesEventsBack()
    {
        QFETCH(int, processor);
        QFETCH(int, count);
        MadeC3d made = withPlate(2, {50, 0, -500, -25000, 48000, 0}, {0, 0, -40});
        made.processor = processor;
        made.header_events = {{"LHS", 2.2}, {"STOP", 4}};
        made.setTexts("SUBJECTS:NAMES", {"Bo"});
        const c3d::File before(made.bytes(), {});
        const c3d::File after(c3dWithEvents(*readBytes(before.bytes).capture, manyEvents(count)), {});

        const Recording recording = readBytes(after.bytes);
        QCOMPARE(recording.source.warnings, recording.source.warnings.filter("outside the frames"));
        COMPARE_NEAR(eventError(recording.stored, manyEvents(count)), 0, 1e-5);
        QCOMPARE(after.bytes.mid(after.data_at), before.bytes.mid(before.data_at));
        QCOMPARE(after.bytes[514] * 512 + 512, after.data_at);
        QCOMPARE(after.groupEvents().front().label, "Marker");
        QCOMPARE(after.groupEvents().back().subject, count > 0 ? "Bo" : "");
        QCOMPARE(after.headerEvents().size(), 1U);
        QCOMPARE(after.headerEvents()[0].time_s, 4.0);
        for (const MadeC3d::Parameter& parameter : made.parameters) {
            if (!parameter.name.startsWith("EVENT")) {
                QCOMPARE(after.parameters.numbers(parameter.name), before.parameters.numbers(parameter.name));
                QCOMPARE(after.parameters.texts(parameter.name), before.parameters.texts(parameter.name));
            }
        }
    }

    void knowsOtherLabelsOfEvents_data()
    {
        QTest::addColumn<QByteArray>("label");
        QTest::addColumn<QByteArray>("context");
        QTest::addColumn<bool>("known");
        QTest::newRow("gold standard") << QByteArray("Foot_Strike_GS") << QByteArray("Left") << true;
        QTest::newRow("measured") << QByteArray("mFS") << QByteArray("Left") << true;
        QTest::newRow("in the context") << QByteArray() << QByteArray("LHS") << true;
        QTest::newRow("estimated") << QByteArray("eFS") << QByteArray("Left") << false;
    }

    void knowsOtherLabelsOfEvents()
    {
        QFETCH(QByteArray, label);
        QFETCH(QByteArray, context);
        QFETCH(bool, known);
        MadeC3d file = walkC3d();
        const double time_s = truth().clock.span().middle();
        file.remove("EVENT");
        file.setTexts("EVENT:LABELS", {label.leftJustified(4)});
        file.setTexts("EVENT:CONTEXTS", {context});
        file.setFloats("EVENT:TIMES", {0, time_s}, {2, 1});
        const Recording plain = readBytes(file.bytes());
        QCOMPARE(plain.stored.size(), known ? 1U : 0U);
        QCOMPARE(plain.source.warnings.join(' ').contains("“eFS”"), !known);

        const Recording mapped = readBytes(file.bytes(), {.names = {{"eFS", "heel_strike"}}});
        COMPARE_NEAR(eventError(mapped.stored, {{.time_s = time_s, .side = Side::Left}}), 0, 1e-5);
        QCOMPARE(c3d::File(c3dWithEvents(*mapped.capture, mapped.stored), {}).groupEvents().size(), 1U);
    }

    void knowsSwitchesAndMusclesByTheirLabels()
    {
        MadeC3d file = walkC3d();
        file.addChannels({"L_toe", "RToe", "Voltage.L Tib Ant", "R.Gastroc", "L Spare", "R Tibia Acc X", "EMG7"},
                         {1, 1, 1, 1, 1, 1, 1});
        QStringList meanings;
        const Recording recording = readBytes(file.bytes(), {.names = {{"EMG7", "right_emg_Soleus"}}});
        for (const NameInFile& name : recording.capture->names) {
            meanings += name.kind == NameKind::Analog ? QStringList{name.meaning} : QStringList();
        }
        QCOMPARE(meanings, (QStringList{"left_footswitch", "right_footswitch", "left_emg_Tib Ant", "right_emg_Gastroc",
                                        "", "", "right_emg_Soleus"}));
        QCOMPARE(recording.capture->feet.size(), 2U);
    }

    void theEnvelopeOfASineIsItsRectifiedMean()
    {
        std::vector<float> values_mv;
        values_mv.reserve(4000);
        for (int i = 0; i < 4000; ++i) {
            values_mv.push_back(
                static_cast<float>(5 + (i >= 2000 ? 2 * std::sin(2 * std::numbers::pi * 97 * i / 2000) : 0)));
        }
        const Channel envelope = emgEnvelope(values_mv, {0, 2000, values_mv.size()});
        const auto at = [&envelope](double time_s) {
            return envelope.values.at(envelope.clock.frameAt(time_s).value_or(0));
        };
        COMPARE_NEAR(at(0.5), 0, 0.01);
        COMPARE_NEAR(at(1), 2 / std::numbers::pi, 0.1);
        COMPARE_NEAR(at(1.5), 4 / std::numbers::pi, 0.01);
    }

    void refusesToWrite()
    {
        const auto capture = readBytes(walkC3d().bytes()).capture;
        const auto problem = [](const Capture& data, const Events& events) {
            return faultOf([&] { c3dWithEvents(data, events); }).value_or(Fault{}).problem;
        };
        QCOMPARE(problem(truth(), {}), Problem::WrongContent);
        QCOMPARE(problem(*capture, {{.time_s = 3}}), Problem::WrongContent);
        QCOMPARE(problem(*capture, manyEvents(9000)), Problem::PastLimit);
    }
};

QTEST_GUILESS_MAIN(TestC3d)
#include "test_c3d.moc"
