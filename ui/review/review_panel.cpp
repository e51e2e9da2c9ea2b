#include "ui/review/review_panel.h"

#include "core/base/language.h"
#include "core/base/translated.h"
#include "core/edit/edit_phases.h"
#include "core/edit/snapping.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include "core/base/locale_text.h"
#include "core/model/wall_clock.h"
#include "core/protocol/protocol.h"
#include <QAbstractTableModel>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeView>

namespace gaitdesk {
namespace {

class QueueModel final : public QAbstractTableModel {
public:
    QueueModel(TrialDocument& document, QObject* parent) : QAbstractTableModel(parent)
    {
        connect(&document, &TrialDocument::annotationChanged, this, [this, &document] {
            beginResetModel();
            items_ = document.doubts();
            const Source& source = document.trial().recording.source;
            clock_ = document.isOpen() && isDailyLife(document.trial())
                         ? Source{.started = source.started, .clock_changes = source.clock_changes}
                         : Source();
            endResetModel();
        });
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(items_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 3; }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const ReviewItem& item = items_.at(index.row());
        if (role == Qt::DisplayRole) {
            const QDateTime moment = wallClockAt(clock_, item.time_s);
            return QStringList{moment.isValid() ? weekdayText(moment.date()) + ' ' + timeText(moment.time())
                                                : timeText(item.time_s),
                               item.phase != 0              ? QString()
                               : item.side == Side::Unknown ? "?"
                                                            : displayName(item.side),
                               displayName(item.doubt)}
                .at(index.column());
        }
        return role == Qt::ToolTipRole ? plainToolTip(translated(item.reason)) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override
    {
        return role == Qt::DisplayRole
                   ? QStringList{ReviewPanel::tr("Time"), ReviewPanel::tr("Side"), ReviewPanel::tr("Reason")}.value(
                         section)
                   : QVariant();
    }

private:
    std::vector<ReviewItem> items_;
    Source clock_; ///< Of daily life, whose times are given by the wall clock.
};

/// For the history.
QString descriptionOf(const ReviewFix& fix, const Events& replaced)
{
    const InEnglish stored;
    const double time_s = fix.add.empty() ? replaced.at(0).time_s : fix.add.front().time_s;
    return ReviewPanel::tr("%1, near %2", "a correction, and its time").arg(fix.description, timeText(time_s));
}

} // namespace

ReviewPanel::ReviewPanel(TrialDocument& document, QWidget& editor, QWidget* parent)
    : QWidget(parent), document_(document), list_(new QTreeView), reason_(plainLabel())
{
    const auto action = [this](const char* name, const QString& text, const QKeySequence& key) {
        auto* made = new QAction(text, this);
        made->setObjectName(name);

        made->setShortcut(key);
        return made;
    };
    next_ = action("next_doubt", tr("&Next doubtful step"), Qt::Key_N);
    previous_ = action("previous_doubt", tr("&Previous doubtful step"), Qt::SHIFT | Qt::Key_N);
    accept_ = action("accept", tr("&Accept this step and go on"), Qt::Key_A);
    fix_ = action("fix", tr("Apply the &fix and go on"), Qt::Key_F);
    reviewed_ = action("reviewed", tr("Mark the session as &reviewed"), Qt::CTRL | Qt::Key_R);
    next_->setIcon(icon(Glyph::Next));
    reviewed_->setIcon(icon(Glyph::Check));
    reviewed_->setCheckable(true);
    for (QAction* editing : {accept_, fix_}) {
        editing->setShortcutContext(Qt::WidgetShortcut);
        editor.addAction(editing);
        list_->addAction(editing);
    }
    connect(next_, &QAction::triggered, this, [this] { go(1); });
    connect(previous_, &QAction::triggered, this, [this] { go(-1); });
    connect(accept_, &QAction::triggered, this, &ReviewPanel::accept);
    connect(fix_, &QAction::triggered, this, &ReviewPanel::fix);
    connect(reviewed_, &QAction::triggered, this, &ReviewPanel::markReviewed);

    arrange();
    for (const auto choose : {&QTreeView::clicked, &QTreeView::activated}) {
        connect(list_, choose, this, [this](const QModelIndex& index) { goTo(document_.doubts().at(index.row())); });
    }
    connect(&document, &TrialDocument::selectionChanged, this, &ReviewPanel::showCurrent);
    connect(&document, &TrialDocument::cursorMoved, this, &ReviewPanel::showCurrent);
    connect(&document, &TrialDocument::detailsChanged, this, &ReviewPanel::showCurrent);
    showCurrent();
}

void ReviewPanel::arrange()
{
    list_->setObjectName("queue");
    list_->setAccessibleName(tr("Doubtful steps"));
    list_->setModel(new QueueModel(document_, list_));
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->header()->resizeSection(0, fontMetrics().horizontalAdvance("00000.000 s "));
    list_->header()->resizeSection(1, fontMetrics().horizontalAdvance("MMMMMM"));
    reason_->setMinimumHeight(5 * fontMetrics().height());
    reason_->setAlignment(Qt::AlignTop);
    auto* buttons = new QHBoxLayout;
    for (const auto& [action, text] :
         {std::pair(next_, tr("Next (N)")), std::pair(accept_, tr("Accept (A)")), std::pair(fix_, tr("Fix (F)"))}) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
        buttons->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buttons);
    layout->addWidget(reason_);
    layout->addWidget(list_, 1);
}

const ReviewItem* ReviewPanel::current() const
{
    const auto item = std::ranges::find_if(document_.doubts(), [&](const ReviewItem& candidate) {
        return candidate.phase != 0 ? document_.selection().empty() && document_.cursor() == candidate.time_s
                                    : document_.selection() == Selection{candidate.doubted()};
    });
    return item == document_.doubts().end() ? nullptr : &*item;
}

void ReviewPanel::goTo(const ReviewItem& item)
{
    document_.select(item.phase != 0 ? Selection{} : Selection{item.doubted()});
    document_.setCursor(item.time_s);
    emit document_.revealRequested(item.time_s);
}

void ReviewPanel::go(int direction)
{
    const std::vector<ReviewItem>& items = document_.doubts();
    emit wanted();
    if (items.empty()) {
        emit document_.workspace().notice(tr("No doubtful steps are left."));
        return;
    }
    // From where the cursor is, and round from the end to the start.
    const std::ptrdiff_t ahead =
        std::ranges::lower_bound(items, document_.cursor(), {}, &ReviewItem::time_s) - items.begin();
    const std::ptrdiff_t index =
        current() != nullptr ? current() - items.data() + direction : ahead - (direction < 0 ? 1 : 0);
    goTo(items[(index + std::ssize(items)) % std::ssize(items)]);
}

void ReviewPanel::accept()
{
    const Id phase = current() != nullptr ? current()->phase : 0;
    Selection accepted = document_.selection();
    if (current() != nullptr) {
        accepted.insert(current()->strike);
    }
    if (document_.perform(phase != 0 ? acceptPhase(document_.annotation(), phase)
                                     : acceptEvents(document_.annotation(), accepted))) {
        go(1);
    }
}

void ReviewPanel::fix()
{
    if (current() == nullptr || !current()->fix) {
        return;
    }
    if (current()->phase != 0) {
        if (document_.perform(removePhase(document_.annotation(), current()->phase))) {
            go(1);
        }
        return;
    }
    const double time_s = current()->span.from_s;
    ReviewFix fix = *current()->fix;
    const auto trunk = document_.trial().recording.trunk();
    const Selection removed(fix.remove.begin(), fix.remove.end());
    const Events replaced = selected(document_.annotation(), removed);
    const bool ready = document_.workspace().attempt([&] {
        for (Event& event : fix.add) {
            // An event that only changes its side has a measured time already.
            if (trunk && std::ranges::find(replaced, event.time_s, &Event::time_s) == replaced.end()) {
                event.time_s = Snapper(*trunk, document_.annotation().events, event)
                                   .snap(event.time_s, 0.06)
                                   .value_or(event.time_s);
            }
        }
    });
    if (ready &&
        document_.perform(replaceEvents(document_.annotation(), removed, fix.add, descriptionOf(fix, replaced)))) {
        document_.select({});
        document_.setCursor(time_s);
        go(1);
    }
}

void ReviewPanel::markReviewed(bool reviewed)
{
    if (reviewed && document_.workspace().operatorName().isEmpty()) {
        emit document_.workspace().operatorNeeded();
    }
    document_.setReviewed(reviewed && !document_.workspace().operatorName().isEmpty());
    if (reviewed_->isChecked() && !document_.doubts().empty()) {
        emit document_.workspace().notice(
            tr("Marked as reviewed. Doubtful steps left open: %1.").arg(document_.doubts().size()));
    }
}

void ReviewPanel::showCurrent()
{
    const ReviewItem* item = current();
    const std::vector<ReviewItem>& items = document_.doubts();
    next_->setEnabled(document_.isOpen());
    previous_->setEnabled(document_.isOpen());
    accept_->setEnabled(item != nullptr || !document_.selection().empty());
    fix_->setEnabled(item != nullptr && item->fix);
    reviewed_->setEnabled(document_.isOpen());
    reviewed_->setChecked(document_.trial().info.reviewed_at.isValid());
    reviewed_->setIconText(reviewed_->isChecked() ? tr("Reviewed") : tr("Mark as reviewed"));
    list_->setCurrentIndex(item == nullptr ? QModelIndex()
                                           : list_->model()->index(static_cast<int>(item - items.data()), 0));
    if (item != nullptr) {
        reason_->setText(translated(item->reason) + '\n' +
                         (item->fix ? tr("Fix: %1").arg(translated(item->fix->description))
                                    : tr("Correct it by hand, or accept it.")));
    } else if (document_.annotation().events.empty()) {
        reason_->setText(tr("There are no steps to review."));
    } else if (!items.empty()) {
        reason_->setText(tr("Doubtful steps: %1. Press N to go to the next.").arg(items.size()));
    } else {
        reason_->setText(
            reviewed_->isChecked()
                ? tr("No doubtful steps.")
                : tr("No doubtful steps. When you have looked the walk over, mark the session as reviewed (Ctrl+R)."));
    }
}

} // namespace gaitdesk
