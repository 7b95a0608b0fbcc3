#include "comms/ui/connect_guide.h"

#include "comms/link/serial_transport.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>

namespace rb {
namespace {

/// The first words of every display are its own, so the guide starts after them.
constexpr int usualFirstWord = 100, usualWordCount = 20, mostGuidedWords = 200;

} // namespace

ConnectGuide::ConnectGuide(CommsPanel& links)
    : m_links(links), m_ports(new QComboBox), m_detect(makeMainButton("find", tr("Detect"))), m_outcome(new Banner),
      m_first(new QSpinBox), m_count(new QSpinBox), m_caution(makeLabel({}, Tone::Warning)),
      m_target(makeLabel({}, Tone::Muted)) {
    m_ports->setEditable(true);
    m_ports->setInsertPolicy(QComboBox::NoInsert);
    m_ports->setCompleter(nullptr);
    m_ports->setAccessibleName(tr("Port or address"));
    m_detect->setObjectName("detect");
    m_outcome->layout()->setSizeConstraint(QLayout::SetDefaultConstraint);

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(16, 14, 16, 14);
    layout->addWidget(makeHeading(tr("1. Where is the display?")));
    layout->addWidget(makeLabel(
        tr("Choose its serial port, or type the port's name or an address such as 192.168.0.10:1024."), Tone::Muted));
    layout->addWidget(m_ports);
    layout->addSpacing(14);
    layout->addWidget(makeHeading(tr("2. Find its settings")));
    layout->addWidget(makeLabel(tr("Detect tries each protocol and speed. It only reads."), Tone::Muted));
    layout->addWidget(m_target);
    layout->addWidget(m_detect, 0, Qt::AlignLeft);
    layout->addWidget(m_outcome);
    layout->addSpacing(14);
    layout->addWidget(m_wordsStep = makeWordsStep());
    layout->addStretch();
    QWidget* scroll = scrollable(content);
    stack(this, {scroll}, scroll);
    setFocusProxy(m_ports);

    connect(m_detect, &QPushButton::clicked, this, &ConnectGuide::detect);
    connect(m_ports->lineEdit(), &QLineEdit::returnPressed, m_detect, &QPushButton::click);
    connect(m_ports, &QComboBox::editTextChanged, this, [this] {
        m_found.reset();
        follow(m_links.session());
    });
    connect(m_outcome, &Banner::cancelled, &links, &CommsPanel::cancelDetection);
    connect(&links, &CommsPanel::linkChanged, this, &ConnectGuide::follow);
    connect(&links, &CommsPanel::detecting, this,
            [this](int done, int total, const QString& trying) { m_outcome->showProgress(trying, done, total); });
    connect(&links, &CommsPanel::detected, this, [this](Tone tone, const QString& text) {
        const LinkSession* link = m_links.session();
        m_found = tone != Tone::Error && link ? std::optional(link->settings()) : std::nullopt;
        // As good news it would go by itself, and the button below would move.
        m_outcome->say(tone == Tone::Good ? Tone::Power : tone, text);
        follow(link);
    });
    auto* ports = new QTimer(this);
    connect(ports, &QTimer::timeout, this, [this] {
        if (isVisible())
            listPorts();
    });
    ports->start(1500);
}

QWidget* ConnectGuide::makeWordsStep() {
    m_first->setRange(0, 0xFFFF);
    m_first->setValue(usualFirstWord);
    m_count->setRange(1, mostGuidedWords);
    m_count->setValue(usualWordCount);
    QPushButton* show = makeMainButton("watch", tr("Show live values"));
    show->setObjectName("showValues");
    connect(show, &QPushButton::clicked, this, &ConnectGuide::showValues);

    auto* row = new QHBoxLayout;
    for (const auto& [title, box] : {std::pair(tr("First word"), m_first), {tr("Words"), m_count}}) {
        box->setAccessibleName(title);
        row->addWidget(new QLabel(title));
        row->addWidget(box);
        row->addSpacing(12);
    }
    row->addStretch();
    auto* step = new QWidget;
    auto* layout = new QVBoxLayout(step);
    layout->setContentsMargins({});
    layout->addWidget(makeHeading(tr("3. Which words do you want to see?")));
    layout->addLayout(row);
    layout->addWidget(m_caution);
    layout->addWidget(show, 0, Qt::AlignLeft);
    return step;
}

void ConnectGuide::listPorts() {
    const QStringList names = serialPortNames() << tr("Virtual display");
    QStringList listed;
    for (int index = 0; index < m_ports->count(); ++index)
        listed << m_ports->itemText(index);
    if (listed == names)
        return;
    const QString typed = m_ports->currentText();
    const QSignalBlocker quiet(m_ports);
    m_ports->clear();
    m_ports->addItems(names);
    m_ports->setEditText(typed);
}

void ConnectGuide::detect() {
    static const QRegularExpression hostAndPort(R"(^[^/\\]+:[0-9]+$)");
    const QString place = m_ports->currentText().trimmed();
    const bool isVirtual = place == tr("Virtual display");
    TransportKind transport = hostAndPort.match(place).hasMatch() ? TransportKind::Tcp : TransportKind::Serial;
    if (isVirtual)
        transport = TransportKind::Virtual;
    m_found.reset();
    m_outcome->showProgress(tr("Detect"), 0, 0);
    if (const auto started = m_links.detectAt(transport, isVirtual ? QString() : place); !started)
        m_outcome->say(Tone::Error, started.error().toString());
    follow(m_links.session());
}

void ConnectGuide::follow(const LinkSession* link) {
    // The port of another link, or of another project, must not stay in the field.
    const LinkSettings shown = link ? link->settings() : LinkSettings();
    if (const QStringList place = {shown.name, shown.endpoint}; std::exchange(m_place, place) != place) {
        const QSignalBlocker quiet(m_ports);
        m_ports->setEditText(shown.transport == TransportKind::Virtual ? tr("Virtual display") : shown.endpoint);
    }
    m_target->setText(link ? tr("The port and the settings that are found become those of the link %1.").arg(shown.name)
                           : QString());
    if (m_found && (!link || link->settings() != *m_found)) {
        m_found.reset();
        m_outcome->hide();
    }
    const bool detecting = link && link->isDetecting();
    m_ports->setEnabled(!detecting);
    m_detect->setEnabled(!detecting);
    m_wordsStep->setEnabled(m_found && !detecting);
    const bool mayClear = m_found && profileOf(*m_found)->hasUnknownAreas();
    m_caution->setText(
        tr("On a GV, reading some words clears them. Choose only words that you know are not in its read-clear area."));
    m_caution->setVisible(mayClear);
    if (m_found)
        m_first->setMaximum(profileOf(*m_found)->words() - 1);
}

void ConnectGuide::showValues() {
    if (!m_found)
        return;
    const LinkSettings found = *m_found;
    const int first = m_first->value();
    if (m_links.openLink())
        Q_EMIT wordsChosen({found.name, found.displays().first()}, first,
                           std::min(m_count->value(), profileOf(found)->words() - first));
}

} // namespace rb
