#pragma once

#include "core/formats/program_file.h"
#include "runtime/workspace.h"
#include "tests/support/testing.h"

namespace rb::test {

/// The tank example, with no window.
struct Plant : Workspace {
    Plant() { editor.replace(must(openProgram(sourcePath("resources/examples/tank.rungbench"))).project, false); }

    Source& controller() { return *sources.live({}); }
    Source& display() { return *sources.live({"Display"}); }
    LinkSession& link() { return *links.session("Display"); }
    Reference valueOf(const QString& text, const DeviceId& device = {}) const {
        return must(sources.addresses().resolve({device, text}));
    }

    const PanelItem& item(ObjectKind kind, const std::function<bool(const ScreenObject&)>& isIt) {
        for (const PanelItem& each : panel.engine().items())
            if (each.object.kind == kind && isIt(each.object))
                return each;
        qFatal("The screen has no such object");
    }
    double shownLevel() {
        return item(ObjectKind::Tank, [](const ScreenObject& tank) { return tank.binding == "Level"; })
            .look.number.value_or(-1);
    }
    void tap(const QString& caption) {
        const auto isIt = [&](const ScreenObject& object) { return object.text.in(0) == caption; };
        const QPoint middle = item(ObjectKind::WordSwitch, isIt).object.rect().center();
        panel.engine().press(middle);
        panel.engine().release(middle);
    }
};

} // namespace rb::test
