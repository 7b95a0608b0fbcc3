#pragma once

#include <QPoint>

namespace rb {

/// What a panel shows, apart from its values.
struct FaceState {
    int screen = 1;
    int window = 0; ///< Zero for none.
    QPoint windowAt;
    bool backlight = true;
    bool asleep = false;
    bool buzzer = false;

    bool operator==(const FaceState&) const = default;
};

/// Hears what the operator does, and decides what is shown. This one obeys the operator alone; a panel that is a
/// display has one that also obeys the host.
class Face {
public:
    virtual ~Face() = default;

    virtual FaceState faceState() const { return m_state; }
    virtual void showScreen(int number) { m_state = {number}; }
    virtual void showWindow(int number, QPoint at) { m_state = {m_state.screen, number, at}; }
    /// `number` is the switch's position on its screen.
    virtual void switched(int /*number*/, bool /*on*/) {}
    virtual void entered(bool /*accepted*/) {}
    virtual void wake() {}

private:
    FaceState m_state;
};

} // namespace rb
