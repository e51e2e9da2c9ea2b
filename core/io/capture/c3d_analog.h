#pragma once

#include "core/io/capture/c3d_file.h"

namespace gaitdesk::c3d {

/// The analog channels of a file, counted from 0. A channel is decoded only when it is asked for.
class Analog {
public:
    /// `frames` is the clock of the file's frames. The file must outlive this.
    Analog(const File& file, const FrameClock& frames);

    [[nodiscard]] std::size_t size() const { return file_.channels; }
    [[nodiscard]] const FrameClock& clock() const { return clock_; }
    [[nodiscard]] QString label(std::size_t channel) const { return labels_.value(static_cast<qsizetype>(channel)); }
    [[nodiscard]] QString unit(std::size_t channel) const { return units_.value(static_cast<qsizetype>(channel)); }
    /// (stored − offset) × scale × general scale.
    [[nodiscard]] std::vector<float> values(std::size_t channel) const;

private:
    const File& file_;
    FrameClock clock_;
    QStringList labels_;
    QStringList units_;
    bool unsigned_ = false;
    std::vector<double> offsets_;
    std::vector<double> scales_;
};

/// Adds the footswitches, one level for each foot, the envelopes of EMG, and the names of all channels but the plates'.
/// `chosen` says what labels mean; the others are judged by their words.
void readSwitchesAndMuscles(const File& file, const Analog& analog, const std::map<QString, QString>& chosen,
                            Capture& capture);

} // namespace gaitdesk::c3d
