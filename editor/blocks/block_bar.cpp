#include "editor/blocks/block_bar.h"

#include "ui/look.h"

#include <QComboBox>
#include <QLabel>

namespace rb {

BlockBar::BlockBar(LadderScope& scope)
    : m_scope(scope),
      m_back(makeAction(this,
                        {"back", tr("Back to the call"), tr("Leave the block, and go to the ladder that calls it"),
                         Qt::ALT | Qt::Key_Left},
                        [this] { Q_EMIT backRequested(); })),
      m_title(makeLabel()), m_instances(new QComboBox) {
    setIconSize({16, 16});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::AlternateBase);
    QFont bold = m_title->font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setWordWrap(false);
    m_title->setContentsMargins(8, 0, 8, 0);
    m_instances->setToolTip(tr("The instance whose values are shown while the ladder runs"));
    m_instances->setAccessibleName(m_instances->toolTip());
    m_instances->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_instances->setFocusPolicy(Qt::TabFocus);
    m_instances->setPlaceholderText(tr("Not called yet"));
    addAction(m_back);
    addWidget(m_title);
    addWidget(m_instances);
    addAction(makeAction(this, {"tag", tr("Variables…"), tr("Change the block's pins and local variables")},
                         [this] { Q_EMIT variablesRequested(); }));
    connect(m_instances, &QComboBox::activated, this, &BlockBar::instanceChanged);
    connect(&scope, &LadderScope::changed, this, &BlockBar::refresh);
    // A call may come or go in the program while the block stays as it is.
    connect(&scope.whole().document(), &Document::changed, this, [this] {
        if (m_scope.block() >= 0)
            refresh();
    });
    m_back->setEnabled(false);
    hide();
}

const LinkedInstance* BlockBar::instance() const {
    for (const LinkedInstance& each : m_scope.whole().document().checked().program().instances)
        if (each.block && each.block->position == m_scope.block() && each.name == m_instances->currentText())
            return &each;
    return nullptr;
}

void BlockBar::showInstance(const QString& name) {
    m_instances->setCurrentText(name);
    Q_EMIT instanceChanged();
}

void BlockBar::refresh() {
    const int block = m_scope.block();
    if (block < 0 && isHidden())
        return;
    setVisible(block >= 0);
    m_back->setEnabled(block >= 0);
    const FunctionBlock shown = m_scope.whole().project().ladder.blocks.value(block);
    m_title->setText(tr("Block %1").arg(shown.name));
    m_title->setToolTip(plainToolTip(shown.help));
    const QString chosen = m_instances->currentText();
    m_instances->clear();
    for (const LinkedInstance& each : m_scope.whole().document().checked().program().instances)
        if (each.block && each.block->position == block)
            m_instances->addItem(each.name);
    m_instances->setCurrentIndex(std::max(m_instances->findText(chosen), 0));
    Q_EMIT instanceChanged();
}

} // namespace rb
