#pragma once

#include "monitor/list_view.h"
#include "ui/pacer.h"

namespace rb {

/// The project's watch lists: live values that can be typed over, with their lowest and highest.
class WatchView : public ListView {
    Q_OBJECT
public:
    explicit WatchView(Workspace& workspace);

    /// Adds a line to a list of the ladder's values, and shows that list.
    void watch(const QString& name);
    void addCommand(QAction* action);

protected:
    void rebuilt() override;

private:
    QList<GridColumn> columns();
    QString textOf(int row, const Words& words) const {
        return referenceOf(row) ? referenceOf(row)->type.text(words) : QString();
    }
    Text stateOf(int row) const;
    Tone toneOf(int row) const;
    Result<void> writeValue(int row, const QString& text);

    Watch& m_watch;
    ConsentAction* m_consent;
    Pacer m_pacer;
};

} // namespace rb
