#include "editor/panel/keypad.h"

#include "editor/screen/object_painter.h"
#include "ui/look.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace rb {

Keypad::Keypad(PanelEngine& engine, const PanelItem& item, QWidget* parent)
    : QFrame(parent), m_engine(engine),
      m_range(item.object.minimum + " … " + item.object.maximum + ' ' + item.object.style.unit),
      m_limits(makeLabel(m_range)), m_field(new QLineEdit) {
    setObjectName("keypad");
    setStyleSheet(
        QString(
            "#keypad { background: #eef1f4; border: 2px solid #1d2730 } * { color: #1d2730; font-size: %1px }"
            "QPushButton, QLineEdit { background: white; border: 1px solid #8e9aa6 } QPushButton:pressed { background: #d5dbe1 }")
            .arg(std::clamp(parent->height() / 22, 12, 32)));
    m_field->setAlignment(Qt::AlignRight);
    m_field->setPlaceholderText(item.look.text);
    m_field->setAccessibleName(tr("Value"));
    auto* grid = new QGridLayout(this);
    grid->setSpacing(4);
    const bool hex = item.object.style.format == ValueFormat::Hex || item.object.style.format == ValueFormat::Hex32;
    const int columns = hex ? 4 : 3;
    grid->addWidget(m_limits, 0, 0, 1, columns + 1);
    grid->addWidget(m_field, 1, 0, 1, columns + 1);
    const auto addKey = [&](const QString& name, int row, int column, int rows, const std::function<void()>& run) {
        auto* key = new QPushButton;
        key->setObjectName(name);
        if (name.size() == 1)
            key->setText(name);
        else
            key->setIcon(icon(name, panelColour::ink));
        key->setIconSize({24, 24});
        key->setFocusPolicy(Qt::NoFocus);
        key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        connect(key, &QPushButton::clicked, this, run);
        grid->addWidget(key, row + 2, column, rows, 1);
        grid->setRowStretch(row + 2, 1);
        grid->setRowStretch(row + 1 + rows, 1);
        return key;
    };
    const QString keys = hex ? "CDEF89AB45670123" : "789456123-0.";
    for (int i = 0; i < keys.size(); ++i)
        addKey(keys[i], i / columns, i % columns, 1, [this, key = keys[i]] {
            const QString typed = m_field->text();
            if (key == '-')
                m_field->setText(typed.startsWith('-') ? typed.mid(1) : '-' + typed);
            else
                m_field->insert(key);
        });
    addKey("close", 0, columns, 1, [this] { deleteLater(); })->setAccessibleName(tr("Cancel"));
    addKey("backspace", 1, columns, 1, [this] { m_field->backspace(); })->setAccessibleName(tr("Delete"));
    addKey("check", 2, columns, 2, [this] { enter(); })->setAccessibleName(tr("Write"));
    connect(m_field, &QLineEdit::returnPressed, this, &Keypad::enter);
    connect(&engine, &PanelEngine::entryEnded, this, &QObject::deleteLater);
    setFocusProxy(m_field);
}

void Keypad::enter() {
    const auto taken = m_engine.enter(m_field->text());
    if (taken)
        return;
    const bool sameLanguage = m_engine.language() == interfaceLanguage();
    m_limits->setText("✕ " + (sameLanguage ? taken.error().toString() : m_range));
    m_limits->setStyleSheet("background: #c62828; color: white; padding: 2px");
    m_field->selectAll();
}

void Keypad::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        deleteLater();
}

} // namespace rb
