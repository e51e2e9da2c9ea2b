#include "ui/clinic/comment_box.h"

namespace gaitdesk {

CommentBox::CommentBox(SessionDocument& document, QWidget* parent)
    : QPlainTextEdit(parent), session_document_(&document)
{
    setObjectName("clinician_comment");
    setAccessibleName(tr("Clinician's comment"));
    setPlaceholderText(tr("It is saved as you type, and printed on the report's first page."));
    setTabChangesFocus(true);
    pause_.setSingleShot(true);
    pause_.setInterval(700);
    connect(&pause_, &QTimer::timeout, this, &CommentBox::store);
    connect(this, &QPlainTextEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    connect(&document, &SessionDocument::detailsChanged, this, &CommentBox::follow);
    follow();
}

void CommentBox::store()
{
    if (!session_document_ || session_ == 0 || !document()->isModified()) {
        return;
    }
    // Marked first, since a failure's message box takes the focus and would bring us here again.
    document()->setModified(false);
    const QString text = toPlainText();
    if (const SessionInfo& open = session_document_->session().info; open.id == session_) {
        SessionDetails details = open.details;
        details.comment = text;
        session_document_->setDetails(details);
        document()->setModified(open.id == session_ && open.details.comment != toPlainText());
    } else {
        Workspace& workspace = session_document_->workspace();
        workspace.attempt(
            [&] { changeDetails(workspace.database(), session_, {.comment = stored_}, {.comment = text}); });
    }
}

void CommentBox::follow()
{
    const SessionInfo& open = session_document_->session().info;
    const bool another = open.id != session_;
    if (another) {
        store();
    }
    const bool changed = open.details.comment != stored_ && open.details.comment != toPlainText();
    session_ = open.id;
    stored_ = open.details.comment;
    if (another || (changed && !document()->isModified())) {
        setPlainText(stored_);
    }
}

void CommentBox::focusOutEvent(QFocusEvent* event)
{
    QPlainTextEdit::focusOutEvent(event);
    store();
}

void CommentBox::hideEvent(QHideEvent* event)
{
    QPlainTextEdit::hideEvent(event);
    store();
}

} // namespace gaitdesk
