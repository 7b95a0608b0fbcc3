#pragma once

#include "core/ladder/checker.h"

#include <QDialog>

class QComboBox;
class QLineEdit;

namespace rb {

/// Asks for the name of a call's instance, and for what each of its pins is given.
class PinDialog : public QDialog {
    Q_OBJECT

public:
    /// What exec() gives if the user would rather see the block itself.
    static constexpr int OpenBlock = Accepted + 1;

    PinDialog(const Element& call, const FunctionBlock& block, const Checker& checked, QWidget* parent);

    /// It has not been checked.
    Element call() const;

private:
    QWidget* makePins(const Element& call, const FunctionBlock& block, const Checker& checked);

    QString m_block;
    QLineEdit* m_instance;
    QList<std::pair<QString, QComboBox*>> m_pins;
};

} // namespace rb
