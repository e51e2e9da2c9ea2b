#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

#include <algorithm>
#include <memory>
#include <mutex>

namespace gaitdesk {
namespace {

/// One language's translations, ours and those of Qt's own dialogs. They are loaded when first asked for.
class Catalog {
public:
    explicit Catalog(QString code) : code_(std::move(code)) {}

    [[nodiscard]] const QString& code() const { return code_; }

    /// Null if there is no translation.
    QString find(const char* context, const char* source, const char* comment, int count)
    {
        std::call_once(loaded_, [this] {
            // Where Qt's catalog is not installed, its buttons stay English.
            std::ignore = ours_.load(":/translations/gaitdesk_" + code_);
            std::ignore = qts_.load("qtbase_" + code_, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        });
        const QString text = ours_.translate(context, source, comment, count);
        return text.isNull() ? qts_.translate(context, source, comment, count) : text;
    }

private:
    QString code_;
    std::once_flag loaded_;
    QTranslator ours_;
    QTranslator qts_;
};

struct Choice {
    Catalog english{"en"};
    std::unique_ptr<Catalog> users = std::make_unique<Catalog>("en");
    Voice usual = Voice::User;
};

Choice& choice()
{
    static Choice one;
    return one;
}

std::optional<Voice>& threadVoice()
{
    thread_local std::optional<Voice> voice;
    return voice;
}

/// Answers every tr() in the voice of the thread that asks.
class VoiceTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* source, const char* comment, int count) const override
    {
        const QString text =
            currentVoice() == Voice::User ? choice().users->find(context, source, comment, count) : QString();
        return text.isNull() && count >= 0 ? choice().english.find(context, source, comment, count) : text;
    }
};

void installTranslator()
{
    QCoreApplication::installTranslator(new VoiceTranslator(QCoreApplication::instance()));
}

// Even English needs it, for its plurals, so every application gets it.
Q_COREAPP_STARTUP_FUNCTION(installTranslator)

} // namespace

const std::vector<Language>& languages()
{
    static const std::vector<Language> all{
        {"en", "English"}, {"de", "Deutsch"}, {"es", "Español"}, {"fr", "Français"}, {"nl", "Nederlands"},
    };
    return all;
}

std::optional<QString> firstKnownLanguage(const QStringList& wanted)
{
    for (QString name : wanted) {
        const QString code = name.replace('_', '-').section('-', 0, 0).toLower();
        if (std::ranges::count(languages(), code, &Language::code) > 0) {
            return code;
        }
    }
    return std::nullopt;
}

QLocale formatsFor(const QString& code, const QLocale& system)
{
    const QLocale::Language language = QLocale::codeToLanguage(code);
    const bool systems_own = system.language() == language || firstKnownLanguage(system.uiLanguages()) == code;
    // English is used in every country, so it says nothing about how numbers and dates are written.
    const bool keep = language == QLocale::English || (systems_own && system.language() != QLocale::C);
    QLocale formats = keep ? system : QLocale(language, system.territory());
    formats.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return formats;
}

void setLanguage(const QString& code, Voice usual, const QLocale& system)
{
    choice().users = std::make_unique<Catalog>(code);
    choice().usual = usual;
    QLocale::setDefault(formatsFor(code, system));
}

QString currentLanguage()
{
    return choice().users->code();
}

QString reportLocaleKey()
{
    const QLocale formats;
    return QStringList{currentLanguage(), formats.decimalPoint(), formats.dateTimeFormat(QLocale::ShortFormat)}.join(
        ' ');
}

Voice currentVoice()
{
    return threadVoice().value_or(choice().usual);
}

Speaking::Speaking(Voice voice) : before_(std::exchange(threadVoice(), voice)) {}

Speaking::~Speaking()
{
    threadVoice() = before_;
}

} // namespace gaitdesk
