#pragma once

#include <QDialog>

#include <deque>
#include <functional>

namespace gaitdesk::test {

/// Answers the modal dialogs in the order in which they open, and dismisses those that it has no reply for. With
/// $GAITDESK_PICTURES, it saves a picture of each.
class User : public QObject {
public:
    using Reply = std::function<void(QDialog&)>;

    User() { startTimer(10); }
    void will(std::initializer_list<Reply> replies) { replies_.insert(replies_.end(), replies); }
    [[nodiscard]] bool isDone() const { return replies_.empty(); }
    QString told; ///< The texts of all message boxes.

protected:
    void timerEvent(QTimerEvent* event) override;

private:
    std::deque<Reply> replies_;
};

void goAhead(QDialog& dialog);
void dismiss(QDialog& dialog);
User::Reply press(const char* name);
User::Reply chooseFile(const QString& path);

} // namespace gaitdesk::test
