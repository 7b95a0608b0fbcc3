#pragma once

#include "core/formats/intel_hex.h"

namespace rb {

/// Stands in for the CP-32's monitor ROM, as far as a transfer needs it. The real ROM's texts are not known, so
/// these are made up.
class LoaderRom {
public:
    /// After a reset it waits for the space from which the real one presumably finds the speed.
    void reset() { m_state = State::AwaitingSpace; }
    /// Takes one received byte, and gives what it answers.
    QByteArray receive(char byte);
    /// The address that a command has just told it to run from.
    std::optional<int> takeStart() { return std::exchange(m_start, std::nullopt); }
    const CodeImage& image() const { return m_image; }

private:
    enum class State { AwaitingSpace, Command, ConfirmingLoad, Loading };

    QByteArray runCommand(const QByteArray& command);
    QByteArray takeRecord();

    State m_state = State::Command;
    QByteArray m_line, m_records;
    CodeImage m_image;
    std::optional<int> m_start;
};

} // namespace rb
