#pragma once

#include "core/base/error.h"

#include <QStringList>

namespace gaitdesk {

/// Someone else has changed the same thing in another way, and nothing was stored. To replace their change, make the
/// call again with `theirs()` as its `overruled`: it goes through unless they have changed more since.
class Clash : public Error {
public:
    explicit Clash(const QString& theirs);
    /// What they stored, a line for each field, for the user to read.
    [[nodiscard]] const QString& theirs() const { return theirs_; }

private:
    QString theirs_;
};

/// Brings a user's changes to a record together with those that others made since the user saw it, field by field.
template <typename Record>
class FieldMerge {
public:
    FieldMerge(const Record& seen, const Record& mine, Record stored)
        : seen_(seen), mine_(mine), merged_(std::move(stored))
    {
    }

    /// `shown` is the stored value as the user should read it.
    template <typename T>
    void field(T Record::*member, const QString& name, const QString& shown)
    {
        if (mine_.*member == seen_.*member) {
            return;
        }
        if (merged_.*member != seen_.*member && merged_.*member != mine_.*member) {
            clashes_ << name + ": " + (shown.isEmpty() ? "–" : shown);
        }
        merged_.*member = mine_.*member;
    }

    void field(QString Record::*member, const QString& name) { field(member, name, QString(merged_.*member)); }

    /// Throws Clash.
    [[nodiscard]] Record result(const QString& overruled) const
    {
        if (!clashes_.isEmpty() && clashes_.join('\n') != overruled) {
            throw Clash(clashes_.join('\n'));
        }
        return merged_;
    }

private:
    const Record& seen_;
    const Record& mine_;
    Record merged_;
    QStringList clashes_;
};

} // namespace gaitdesk
