#include "comms/ui/board_panel.h"

#include "comms/link/serial_transport.h"
#include "ui/look.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace rb {

BoardPanel::BoardPanel(BoardSession& board, const Document& document, QWidget* parent)
    : QWidget(parent), m_board(board), m_document(document), m_state(makeLabel()), m_outdated(makeLabel()),
      m_channel(new QComboBox) {
    makeForm();
    m_outdated->setText(outdatedText());
    m_outdated->setContentsMargins(6, 0, 6, 6);
    setTone(m_outdated, Tone::Warning);
    auto* content = new QWidget;
    auto* filler = new QWidget;
    stack(content, {m_form, m_outdated, m_face = makeFace(), filler}, filler);
    QWidget* scroll = scrollable(content);
    stack(this, {scroll}, scroll);
    connect(&board, &BoardSession::changed, this, &BoardPanel::refresh);
    connect(m_channel, &QComboBox::activated, this, &BoardPanel::refresh);
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.has<TagsChanged>())
            refresh();
        if (change.affectsProgram())
            compareWithProject();
    });
    connect(&board, &BoardSession::loadChanged, this, &BoardPanel::compareWithProject);
    auto* ports = new QTimer(this);
    connect(ports, &QTimer::timeout, this, [this] {
        if (isVisible())
            m_form->setSuggestions("port", QStringList(tr("Virtual board")) + serialPortNames());
    });
    ports->start(1500);
    refresh();
    compareWithProject();
}

void BoardPanel::addCommands(const QList<QAction*>& actions) {
    static_cast<QBoxLayout*>(layout())->insertWidget(0, makeButtonGrid(actions, int(actions.size())));
}

QString BoardPanel::outdatedText() {
    return tr("The board runs the program of the last transfer. That is not what the editor shows now.");
}

void BoardPanel::compareWithProject() {
    m_outdated->setVisible(!m_board.isTransferring() && m_board.isOutdatedBy(m_document));
}

void BoardPanel::makeForm() {
    using S = Setting<BoardSession::Line>;
    static const QList<S> all = {S::text("port", &BoardSession::Line::port),
                                 S::number("baud", &BoardSession::Line::baud, 110, 9600),
                                 S::choice("parity", &BoardSession::Line::parity, parityKeywords)};
    m_form = new SettingsForm(
        [this](const QString& name) {
            return name == "port" && m_board.isVirtual() ? tr("Virtual board")
                                                         : findSetting(all, name)->get(m_board.line());
        },
        [this](const QString& name, const QString& value) {
            BoardSession::Line line = m_board.line();
            return findSetting(all, name)->set(line, value == tr("Virtual board") ? QString() : value).map([&] {
                m_board.setLine(line);
            });
        });
    m_form->addSuggested("port", tr("Port"), {tr("Virtual board")});
    m_form->addSuggested("baud", tr("Loader speed"), {"1200", "2400", "4800", "9600"});
    m_form->addChoice("parity", tr("Loader parity"), {{"none", tr("None")}, {"even", tr("Even")}, {"odd", tr("Odd")}});
}

QWidget* BoardPanel::makeFace() {
    auto* face = new QWidget;
    auto* grid = new QGridLayout(face);
    grid->setContentsMargins(6, 0, 6, 0);
    grid->setSpacing(2);
    auto* reset = new QPushButton(icon("restart"), tr("Reset"));
    connect(reset, &QPushButton::clicked, &m_board, &BoardSession::pressReset);
    for (int i = 0; i < 8; ++i)
        m_channel->addItem(tr("Switches %1, lamps %2")
                               .arg(Operand::of(Area::Channel, firstInputChannel + i).toString(),
                                    Operand::of(Area::Channel, i).toString()));
    grid->addWidget(reset, 0, 0);
    grid->addWidget(m_state, 0, 1, 1, 2);
    m_channel->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid->addWidget(m_channel, 1, 0, 1, 3);
    for (int bit = 0; bit < 8; ++bit) {
        QToolButton* button = m_switches.at(bit) = new QToolButton;
        button->setCheckable(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this,
                [this, bit](bool on) { m_board.setInput(firstInputChannel + m_channel->currentIndex(), bit, on); });
        grid->addWidget(button, bit + 2, 0);
        grid->addWidget(m_lamps.at(bit) = new QLabel, bit + 2, 1);
        grid->addWidget(m_lampNames.at(bit) = makeLabel(), bit + 2, 2);
        m_lampNames.at(bit)->setWordWrap(false);
        m_lampNames.at(bit)->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(2, 1);
    return face;
}

void BoardPanel::refresh() {
    m_form->refresh([this](const QString& name) { return name == "port" || !m_board.isVirtual(); });
    m_form->setEnabled(!m_board.isTransferring());
    m_face->setVisible(m_board.isVirtual());
    const VirtualBoard::State& state = m_board.virtualState();
    m_state->setText(state.running ? tr("Running") : tr("Waiting for a transfer"));
    const int channel = m_channel->currentIndex();
    const auto nameOf = [this](int inChannel, int bit) {
        return m_document.tags().nameOf(Operand::of(Area::ChannelBit, inChannel, bit));
    };
    for (int bit = 0; bit < 8; ++bit) {
        const bool pressed = (state.inputs.at(channel) >> bit & 1) != 0,
                   lit = (state.outputs.at(channel) >> bit & 1) != 0;
        m_switches.at(bit)->setText(nameOf(firstInputChannel + channel, bit).replace('&', "&&"));
        m_switches.at(bit)->setChecked(pressed);
        m_switches.at(bit)->setIcon(pressed ? icon("switch-on", colourOf(Tone::Power)) : icon("toggle"));
        m_lamps.at(bit)->setPixmap(
            (lit ? icon("lamp-on", colourOf(Tone::Power)) : icon("lamp-off", colourOf(Tone::Muted))).pixmap(20));
        m_lamps.at(bit)->setAccessibleName(nameOf(channel, bit) + (lit ? " 1" : " 0"));
        m_lampNames.at(bit)->setText(nameOf(channel, bit));
    }
}

} // namespace rb
