#pragma once

#include <QLocale>
#include <QStringList>

#include <optional>
#include <vector>

namespace gaitdesk {

// What is stored or read by machines is English with decimal points, whoever made it. Only the window and the PDF
// speak the user's language; core/base/translated.h brings English text into it.

struct Language {
    QString code; ///< "de"
    QString name; ///< In that language: "Deutsch".
};

/// English first.
const std::vector<Language>& languages();
/// The code of the first of these ("de-CH", "nl_BE") that we have; none if we have none.
std::optional<QString> firstKnownLanguage(const QStringList& wanted);
/// The formats that go with a language: the system's, unless the language was chosen against it and is not English.
QLocale formatsFor(const QString& code, const QLocale& system);

/// What tr() and numberText() give.
enum class Voice { English, User };

/// Sets the user's language, and with it the default QLocale. `usual` holds on every thread outside a Speaking block.
/// Call it before other threads start and before any table of names is first used.
void setLanguage(const QString& code, Voice usual, const QLocale& system = QLocale::system());
QString currentLanguage();
/// Differs whenever the language or the formats of a report would.
QString reportLocaleKey();

Voice currentVoice();

/// Sets this thread's voice until the end of the block. parallelFor hands it on.
class Speaking {
public:
    explicit Speaking(Voice voice);
    ~Speaking();
    Q_DISABLE_COPY_MOVE(Speaking)

private:
    std::optional<Voice> before_;
};

/// Opens work whose texts are stored or exported.
struct InEnglish : Speaking {
    InEnglish() : Speaking(Voice::English) {}
};

/// Opens work that is for reading alone, such as a command's PDF.
struct InUsersLanguage : Speaking {
    InUsersLanguage() : Speaking(Voice::User) {}
};

/// A table with translated names, built once for each voice. `build` is a lambda, whose type tells the tables apart.
template <typename Build>
const auto& oncePerVoice(Build build)
{
    if (currentVoice() == Voice::English) {
        static const auto english = build();
        return english;
    }
    static const auto users = build();
    return users;
}

} // namespace gaitdesk
