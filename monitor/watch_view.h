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
    /// The same for words of a display.
    void watchWords(const DeviceId& device, int first, int count);
    /// Shows a list of this source, if there is one.
    void showListOf(const DeviceId& device);
    void addCommand(QAction* action);

protected:
    void rebuilt() override;

private:
    int listOf(const DeviceId& device) const;
    void add(const DeviceId& device, const QStringList& addresses);
    GridColumn textColumn(const QString& title, int width, QString WatchItem::*member, QString Tag::*ofTag);
    QList<GridColumn> valueColumns();
    QString exactValueOf(int row) const;
    QString textOf(int row, const Words& words) const {
        return referenceOf(row) ? referenceOf(row)->type.roundedText(words) : QString();
    }
    Text stateOf(int row) const;
    Tone toneOf(int row) const;
    Result<void> writeValue(int row, const QString& text);

    Watch& m_watch;
    ConsentAction* m_consent;
    Pacer m_pacer;
};

} // namespace rb
