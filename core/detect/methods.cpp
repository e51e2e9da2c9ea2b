#include "core/detect/methods.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "core/detect/capture/capture_methods.h"
#include "core/detect/del_din_2016.h"
#include "core/detect/mico_amigo_2016.h"
#include "core/detect/mico_amigo_heels.h"
#include "core/detect/mounting_finder.h"
#include "core/detect/network/network_method.h"
#include "core/detect/sejdic_2016.h"

#include <algorithm>

namespace gaitdesk {
namespace {

/// The keys of the methods that pass the test, each once.
QStringList keysOf(const std::function<bool(const Method&)>& wanted)
{
    QStringList keys;
    for (const Method& method : methods()) {
        if (wanted(method) && !keys.contains(method.key)) {
            keys << method.key;
        }
    }
    return keys;
}

const Method& requireMethod(const QString& key, const Recording& recording)
{
    if (const Method* method = findMethod(key, recording)) {
        return *method;
    }
    const QStringList known = keysOf([](const Method&) { return true; });
    if (!known.contains(key)) {
        throw Error({.problem = Problem::BadArgument,
                     .cause = Text::tr("There is no method called “%1”.").arg(key),
                     .remedy = Text::tr("Choose one of these: %1.").arg(known.join(", "))});
    }
    const QStringList suited = keysOf([&](const Method& method) { return method.suits(recording); });
    throw Error({.file = recording.source.path,
                 .problem = Problem::WrongContent,
                 .cause = Text::tr("The file does not hold what the method “%1” needs.").arg(key),
                 .remedy = suited.isEmpty() ? Text::tr("No method can find events in it; choose another file.")
                                            : Text::tr("Choose one of these: %1.").arg(suited.join(", "))});
}

Method asAuto(Method method)
{
    method.key = "auto";
    method.name = Text::tr("Automatic");
    return method;
}

} // namespace

const std::vector<Method>& methods()
{
    return oncePerVoice([] {
        return std::vector<Method>{
            // First, because a lab file can also hold an accelerometer.
            motionLabAutoMethod(), captureAutoMethod(), networkMethod(),       sejdicMethod(),
            delDinMethod(),        micoAmigoMethod(),   micoAmigoHeelMethod(), asAuto(micoAmigoHeelMethod()),
            storedMethod(),        zeniMethod(),        feetMethod(),          forcePlateMethod(),
            footswitchMethod(),
        };
    });
}

const Method* findMethod(const QString& key, const Recording& recording)
{
    const auto found = std::find_if(methods().begin(), methods().end(),
                                    [&](const Method& method) { return method.key == key && method.suits(recording); });
    return found == methods().end() ? nullptr : &*found;
}

Detection detect(const Recording& recording, const DetectRequest& request, const Progress& progress)
{
    const InEnglish english;
    const Method& method = requireMethod(request.method, recording);
    DetectRequest complete = request;
    complete.parameters = resolve(method.parameters, request.parameters, request.as_published);

    Detection detection = method.run(recording, complete, progress);
    sortAndNumber(detection.annotation);
    Provenance& provenance = detection.provenance;
    provenance.method = method.key;
    provenance.method_id = method.id.isEmpty() ? method.key : method.id;
    provenance.method_version = method.version;
    if (provenance.citation.isEmpty()) {
        provenance.citation = method.citation;
    }
    provenance.as_published = request.as_published;
    provenance.plain_pendulum = method.plain_pendulum;
    provenance.lower_back = method.lower_back;
    provenance.parameters = complete.parameters;
    provenance.given_walks = request.walks;
    provenance.warnings.removeDuplicates();
    provenance.program_version = version();
    return detection;
}

Detection adoptEvents(const Recording& recording, Events events, const DetectRequest& request)
{
    const InEnglish english;
    const auto trunk = recording.trunk();
    Detection detection;
    sortEvents(events);
    detection.annotation.walks = walksOf(events, trunk ? trunk->runs() : std::vector<Interval>{});
    detection.annotation.events = std::move(events);
    sortAndNumber(detection.annotation);

    detection.provenance.method = detection.provenance.method_id = "given";
    detection.provenance.program_version = version();
    if (trunk) {
        DetectRequest in_walks{.axes = request.axes, .threads = request.threads};
        std::ranges::transform(detection.annotation.walks, std::back_inserter(in_walks.walks), &Walk::span);
        const FoundMounting found = findMounting(recording, in_walks);
        detection.provenance.mounting = found.mounting;
        detection.provenance.warnings = found.warnings;
    }
    return detection;
}

QString noWalkingWarning()
{
    return Text::tr("No walking was found.");
}

DetectRequest requestLike(const Provenance& provenance)
{
    const bool stated = provenance.mounting.origin == Mounting::Origin::Stated;
    return {.method = provenance.method,
            .as_published = provenance.as_published,
            .parameters = provenance.parameters,
            .walks = provenance.given_walks,
            .axes = stated ? std::optional(provenance.mounting.axes) : std::nullopt};
}

} // namespace gaitdesk
