#pragma once

#include "monitor/sources/transfer.h"
#include "ui/banner.h"
#include "ui/grid_view.h"

#include <QDialog>

namespace rb {

/// Shows how values differ from the device, and sends them only when told to.
class TransferDialog : public QDialog {
    Q_OBJECT
public:
    /// It starts comparing at once, and deletes itself when closed.
    TransferDialog(const QString& title, Source& source, const QList<Transfer::Line>& lines, QWidget* parent);

    /// While it works, this cancels and stays open, so that the outcome is seen.
    void reject() override;

private:
    void begin(const QString& doing);
    void end(Tone tone, const QString& text, bool maySend);

    Transfer m_transfer;
    QString m_doing;
    std::optional<bool> m_sent; ///< Whether writing succeeded, if it was tried since the last comparison.
    Banner* m_banner;
    GridModel* m_model;
    QPushButton *m_send, *m_again;
};

} // namespace rb
