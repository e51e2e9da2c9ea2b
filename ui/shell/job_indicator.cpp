#include "ui/shell/job_indicator.h"

#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace gaitdesk {

JobIndicator::JobIndicator(JobQueue& jobs, QWidget* parent) : QWidget(parent)
{
    QLabel* title = plainLabel();
    title->setWordWrap(false);
    auto* bar = new QProgressBar;
    bar->setFixedSize(160, fontMetrics().height());
    auto* stop = new QToolButton;
    stop->setObjectName("cancel_job");
    stop->setText(tr("&Cancel"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(title);
    layout->addWidget(bar);
    layout->addWidget(stop);
    QSizePolicy keeps_room = sizePolicy(); // So that the window does not jump when a job starts.
    keeps_room.setRetainSizeWhenHidden(true);
    setSizePolicy(keeps_room);
    hide();

    auto* ticks = new QTimer(this);
    connect(ticks, &QTimer::timeout, this, [&jobs, bar] { bar->setValue(qRound(100 * jobs.share())); });
    connect(stop, &QToolButton::clicked, &jobs, &JobQueue::cancel);
    connect(&jobs, &JobQueue::busyChanged, this, [this, &jobs, title, bar, ticks](bool busy) {
        title->setText(busy ? fontMetrics().elidedText(jobs.title(), Qt::ElideMiddle, 360) : QString());
        bar->setValue(0);
        setVisible(busy);
        busy ? ticks->start(80) : ticks->stop();
    });
}

} // namespace gaitdesk
