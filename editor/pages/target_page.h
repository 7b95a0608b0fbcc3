#pragma once

#include "core/project/document.h"
#include "ui/grid_view.h"
#include "ui/settings_form.h"

#include <QScrollArea>

class QBoxLayout;

namespace rb {

/// The project's title and tick, and the hardware that it is compiled for: chip, memory, pins and the UART's role.
class TargetPage : public QScrollArea {
    Q_OBJECT

public:
    explicit TargetPage(ProjectEditor& editor, QWidget* parent = nullptr);

Q_SIGNALS:
    void placeRequested(const rb::Place& place);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    const Target& target() const { return m_editor.project().target; }
    void makeForm();
    QString get(const QString& name) const;
    Result<void> set(const QString& name, const QString& value);
    bool applies(const QString& name) const;
    QList<GridColumn> pinColumns();
    QList<GridColumn> exchangeColumns();
    GridColumn firstWordColumn();
    Result<QList<Operand>> check(const Exchange& exchange) const;
    Result<void> setPin(int row, int column, const QString& text);
    Result<void> setExchange(int row, const std::function<Result<void>(Exchange&)>& change);
    QWidget* makeTable(const QString& title, GridModel* model,
                       const std::function<void(Target&, const QList<int>&)>& remove);
    void refresh();

    ProjectEditor& m_editor;
    QBoxLayout* m_layout = nullptr;
    SettingsForm* m_form;
    GridModel *m_pins, *m_exchanges;
    QWidget *m_pinBox, *m_exchangeBox;
};

} // namespace rb
