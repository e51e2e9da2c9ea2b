#include "core/workflow/pseudonyms.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/model/conditions.h"
#include "core/store/lab_settings.h"

#include "core/measure/curves.h"
#include <QMessageAuthenticationCode>
#include <QUuid>
#include <QtEndian>

namespace gaitdesk {
namespace {

/// Warnings may quote a file's name, a label or a date, so only their number stays.
void withhold(QStringList& warnings)
{
    if (!warnings.isEmpty()) {
        warnings = {Text::tr("Warnings withheld from this pseudonymised copy: %1. See the session itself.")
                        .arg(warnings.size())};
    }
}

/// A group's name is free text, and may say how old the patient is.
std::shared_ptr<const Curves> withUnnamedNormal(const std::shared_ptr<const Curves>& curves)
{
    if (!curves || !curves->normal) {
        return curves;
    }
    auto normal = std::make_shared<NormalCurves>(*curves->normal);
    normal->name = Text::tr("Normal curves");
    auto copy = std::make_shared<Curves>(*curves);
    copy->normal = std::move(normal);
    return copy;
}

} // namespace

Pseudonyms::Pseudonyms(Database& database) : key_(labSetting(database, LabSetting::PseudonymKey))
{
    if (key_.isEmpty()) {
        // The one thing that an export writes, and only the first time. The caller's connection may be a reader's.
        Database writer(database.path());
        writer.transaction([&] {
            key_ = labSetting(writer, LabSetting::PseudonymKey);
            key_ = key_.isEmpty() ? QUuid::createUuid().toRfc4122() + QUuid::createUuid().toRfc4122() : key_;
            setLabSetting(writer, LabSetting::PseudonymKey, key_);
        });
    }
}

QByteArray Pseudonyms::digest(const QString& text) const
{
    return QMessageAuthenticationCode::hash(text.toUtf8(), key_, QCryptographicHash::Sha256);
}

Trial Pseudonyms::of(Trial trial) const
{
    TrialInfo& info = trial.info;
    const QByteArray own = digest(QString("session %1").arg(info.id));
    const QByteArray person = info.details.patient != 0 ? digest(QString("patient %1").arg(info.details.patient)) : own;
    const auto moved = [days = 30 + qFromBigEndian<quint32>(person.last(4).constData()) % 700](const QDateTime& time) {
        return time.isValid() ? QDateTime(time.date().addDays(-qint64{days}), QTime(0, 0), Qt::UTC) : time;
    };

    trial.patient = {.id = trial.patient.id,
                     .code = "P-" + QString::fromLatin1(person.first(5).toHex()),
                     .sex = trial.patient.sex,
                     .height_m = trial.patient.height_m,
                     .leg_length_m = trial.patient.leg_length_m,
                     .affected_side = trial.patient.affected_side};
    info.patient_code = trial.patient.code;
    info.source_name = "recording-" + QString::fromLatin1(own.mid(5, 5).toHex());
    info.source_sha256.clear();
    info.reviewed_by.clear();
    info.reviewed_at = moved(info.reviewed_at);
    info.details = {.patient = info.details.patient,
                    .recorded_at = moved(info.details.recorded_at),
                    .conditions = info.details.conditions.withoutText(),
                    .settings = info.details.settings,
                    .protocol = info.details.protocol,
                    .left_out = info.details.left_out};

    info.details.settings.erase("mass_kg");

    Source& source = trial.recording.source;
    source.path = info.source_name;
    // Its days need the time of day.
    const QDateTime midnight = moved(source.started);
    source.started = isDailyLife(trial) && midnight.isValid()
                         ? QDateTime(midnight.date(), source.started.time(), Qt::UTC)
                         : QDateTime();
    source.parts.clear();
    source.person.clear();
    const InEnglish as_stored;
    withhold(source.warnings);
    withhold(trial.detection.provenance.warnings);
    for (Annotation* annotation : {&trial.annotation, &trial.detection.annotation}) {
        std::ranges::for_each(annotation->walks, [](Walk& walk) { walk.name.clear(); });
        std::ranges::for_each(annotation->exclusions, [](Exclusion& exclusion) { exclusion.note.clear(); });
    }
    return trial;
}

VisitSummary Pseudonyms::of(VisitSummary visit) const
{
    // The id stands in for the patient's where there is none.
    TrialInfo dates =
        visit.trials.empty() ? TrialInfo{.details = {.patient = visit.visit.patient}} : visit.trials.front().info;
    dates.details.recorded_at = visit.visit.date.startOfDay(Qt::UTC);
    dates.reviewed_at = visit.visit.signed_at;
    dates = of(Trial{.info = dates}).info;
    visit.visit = {.date = dates.details.recorded_at.date(),
                   .body = {visit.visit.body.height_m, visit.visit.body.leg_length_m},
                   .signed_at = dates.reviewed_at};
    withhold(visit.warnings);
    for (std::vector<TrialSummary>* summaries : {&visit.trials, &visit.groups}) {
        for (TrialSummary& summary : *summaries) {
            const Conditions typed = summary.conditions().canonical();
            const auto label = [this](const QString& text) {
                return text.isEmpty() ? text : '#' + QString::fromLatin1(digest("condition " + text).first(2).toHex());
            };
            summary.info = of(Trial{.info = summary.info}).info;
            Conditions& conditions = summary.info.details.conditions;
            conditions.aid = typed.aid.transform(label);
            conditions.footwear = label(typed.footwear);
            conditions.other = label(typed.other);
            summary.settings.erase("mass_kg");
            summary.curves = withUnnamedNormal(summary.curves);
            summary.person.clear();
            summary.file_date = {};
            withhold(summary.warnings);
        }
    }
    return visit;
}

ReportSource Pseudonyms::of(ReportSource source) const
{
    PatientRecord& record = source.record;
    // Reference values that go by age would give it away, and without it a child would get those of adults.
    record.norms.use_published &= record.patient.ageOn(source.visit().visit.date).value_or(18) >= 18;
    const TrialInfo any = source.visit().trials.empty() ? TrialInfo{.details = {.patient = record.patient.id}}
                                                        : source.visit().trials.front().info;
    record.patient = of(Trial{.info = any, .patient = record.patient}).patient;
    for (VisitSummary& visit : record.visits) {
        visit = of(std::move(visit));
    }
    for (AnalysedTrial& analysed : source.trials) {
        analysed.trial = of(std::move(analysed.trial));
    }
    source.identity = ReportSource::Identity::Pseudonym;
    source.as_signed.reset();
    return source;
}

} // namespace gaitdesk
