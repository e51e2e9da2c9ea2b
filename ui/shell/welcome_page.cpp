#include "ui/shell/welcome_page.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPushButton>

namespace gaitdesk {

WelcomePage::WelcomePage(QAction& open, QAction& demo, const QString& database_path)
{
    setObjectName("welcome");
    auto* layout = new QVBoxLayout(this);
    const auto line = [layout](const QString& text) {
        QLabel* label = plainLabel(text);
        label->setAlignment(Qt::AlignCenter);
        layout->addWidget(label);
        return label;
    };
    layout->setSpacing(14);
    layout->addStretch(2);
    line({})->setPixmap(applicationIcon().pixmap(64));
    QFont large = font();
    large.setPointSizeF(1.6 * large.pointSizeF());
    line(tr("Drop a recording here to begin"))->setFont(large);
    line(tr("An accelerometer, motion-capture or walkway file, or a folder of them.\nEarlier sessions are in the list "
            "on the left."));
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QAction* action : {&open, &demo}) {
        auto* button = new QPushButton(action->text().remove('&'));
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    layout->addLayout(buttons);
    layout->addStretch(3);
    line(tr("Patients and sessions are kept in %1").arg(QDir::toNativeSeparators(database_path)));
}

} // namespace gaitdesk
