#include "editor/pages/target_page.h"

#include "core/devices/exchange_table.h"
#include "core/devices/ladder_values.h"
#include "core/devices/protocols.h"
#include "editor/pages/target_problems.h"
#include "ui/look.h"

#include <QGroupBox>
#include <QHBoxLayout>

namespace rb {

TargetPage::TargetPage(ProjectEditor& editor, QWidget* parent) : QScrollArea(parent), m_editor(editor) {
    makeForm();
    m_pins = new GridModel(
        pinColumns(), [this] { return int(target().pins.size()); }, tr("New pin…"), this);
    m_exchanges = new GridModel(
        exchangeColumns(), [this] { return int(target().exchanges.size()); }, tr("New range…"), this);
    m_pinBox =
        makeTable(tr("Pins"), m_pins, [](Target& changed, const QList<int>& rows) { removeRows(changed.pins, rows); });
    m_exchangeBox = makeTable(tr("Words exchanged with the display"), m_exchanges,
                              [](Target& changed, const QList<int>& rows) { removeRows(changed.exchanges, rows); });
    auto* problems = new TargetProblems(editor.document());
    connect(problems, &TargetProblems::placeRequested, this, &TargetPage::placeRequested);
    auto* content = new QWidget;
    auto* tables = new QVBoxLayout;
    tables->addWidget(m_pinBox);
    tables->addWidget(m_exchangeBox);
    QBoxLayout* layout = m_layout = new QHBoxLayout;
    auto* page = new QVBoxLayout(content);
    page->addWidget(problems);
    page->addLayout(layout, 1);
    m_form->setFixedWidth(370);
    layout->addWidget(m_form, 0, Qt::AlignTop);
    layout->addLayout(tables, 1);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    connect(&editor.document(), &Document::changed, this, [this](const Change& change) {
        if (change.has<SettingsChanged, TagsChanged>())
            refresh();
    });
    refresh();
}

/// Where there is no room for the tables beside the form, they go below it.
void TargetPage::resizeEvent(QResizeEvent* event) {
    constexpr int leastWidePage = 760, leastTableHeight = 220;
    m_layout->setDirection(width() < leastWidePage ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    for (QWidget* box : {m_pinBox, m_exchangeBox})
        box->setMinimumHeight(width() < leastWidePage ? leastTableHeight : 0);
    QScrollArea::resizeEvent(event);
}

void TargetPage::makeForm() {
    m_form = new SettingsForm(std::bind_front(&TargetPage::get, this), std::bind_front(&TargetPage::set, this));
    m_form->addText("title", tr("Title"));
    m_form->addText("tick", tr("Tick"), tr("10ms; back to back with no timers"));
    SettingsForm::Choices kinds;
    for (const TargetKind& kind : targetKinds())
        kinds << std::pair(kind.keyword, kind.name.toString());
    m_form->addChoice("chip", tr("Target"), kinds);
    m_form->addSuggested("clock", tr("Clock (Hz)"), {"11059200", "12000000", "22118400", "24000000"});
    m_form->addSuggested("input-filter", tr("Input filter (ms)"), {"0", "2", "5", "10", "20"});
    m_form->addChoice("watchdog", tr("Watchdog"),
                      {{"at89s", "AT89S51, AT89S52"}, {"stc89", "STC89C51, STC89C52"}, {"none", tr("None")}});
    m_form->addText("code-limit", tr("Code memory (bytes)"), tr("As usual for the chip"));
    m_form->addText("external-start", tr("External RAM starts at"), tr("Beside the code"));
    m_form->addText("external-size", tr("External RAM (bytes)"));
    m_form->addChoice(
        "uart", tr("UART role"),
        {{"none", tr("None")}, {"monitor", tr("Monitor, for Online")}, {"host", tr("Host of a display")}});
    m_form->addSuggested("baud", tr("Speed (bit/s)"), {"1200", "2400", "4800", "9600", "19200"});
    m_form->addChoice("parity", tr("Parity"), {{"none", tr("None")}, {"even", tr("Even")}, {"odd", tr("Odd")}});
    SettingsForm::Choices displays;
    for (const Protocol protocol : hostProtocols())
        displays << std::pair(infoOf(protocol).keyword, infoOf(protocol).nameForFirmware.toString());
    m_form->addChoice("host-protocol", tr("Display"), displays);
    m_form->addFlag("host-sum", tr("Sum"));
    m_form->addFlag("host-crlf", "CR LF");
    m_form->addText("interrupt-word", tr("Interrupt codes go to"), tr("A D word, or none"));
}

QWidget* TargetPage::makeTable(const QString& title, GridModel* model,
                               const std::function<void(Target&, const QList<int>&)>& remove) {
    auto* box = new QGroupBox(title);
    auto* view = new GridView(model);
    stack(box, {view}, view);
    connect(view, &GridView::removeRequested, this, [this, remove](const QList<int>& rows) {
        m_editor.edit(tr("Change target"), [&](Project& project) { remove(project.target, rows); });
    });
    return box;
}

QString TargetPage::get(const QString& name) const {
    const Project& project = m_editor.project();
    if (name == "title")
        return project.title;
    if (name == "tick")
        return project.ladder.tickUs ? formatDuration(*project.ladder.tickUs) : QString();
    if (const auto start = target().externalStart; name == "external-start" && start)
        return "0x" + hexDigits(*start, 4);
    return name == "code-limit" && target().codeLimit == 0 ? QString()
                                                           : findSetting(targetSettings(), name)->get(target());
}

Result<void> TargetPage::set(const QString& name, const QString& value) {
    Project changed = m_editor.project();
    Result<void> taken;
    if (name == "title")
        changed.title = value;
    else if (name == "tick" && value.isEmpty())
        changed.ladder.tickUs.reset();
    else if (name == "tick")
        taken = parseTick(value).map([&](qint64 tick) { changed.ladder.tickUs = tick; });
    else
        taken = findSetting(targetSettings(), name)
                    ->set(changed.target, name == "code-limit" && value.isEmpty() ? "0" : value);
    if (name == "interrupt-word")
        taken = resolveExchanges({.interruptWord = value}, m_editor.document().tags()).map([](const auto&) {});
    return taken.map([&] { m_editor.edit(tr("Change target"), [&](Project& project) { project = changed; }); });
}

bool TargetPage::applies(const QString& name) const {
    const bool host = target().uart == UartRole::DisplayHost;
    if (name == "external-start")
        return target().info().hasExternalRam;
    if (name == "external-size")
        return target().info().hasExternalRam &&
               (target().externalStart || target().externalSize != Target().externalSize);
    if (name == "watchdog")
        return target().info().hasWatchdog;
    if (name == "baud" || name == "parity")
        return target().uart != UartRole::None;
    if (name == "host-sum")
        return host && infoOf(target().hostProtocol).has("sum");
    if (name == "host-crlf")
        return host && infoOf(target().hostProtocol).has("crlf");
    return host || (name != "host-protocol" && name != "interrupt-word");
}

QList<GridColumn> TargetPage::pinColumns() {
    const auto setter = [this](int column) {
        return [this, column](int row, const QString& text) { return setPin(row, column, text); };
    };
    const QStringList levels = {tr("Low"), tr("High")};
    return {{tr("Input or output"), 140,
             [this](int row) {
                 return Operand::of(Area::ChannelBit, target().pins[row].channel, target().pins[row].bit).toString();
             },
             setter(0), true},
            {tr("Pin"), 90, [this](int row) { return target().pins[row].portName(); }, setter(1)},
            {tr("Active when"), 90, [this, levels](int row) { return levels[target().pins[row].activeLow ? 0 : 1]; },
             setter(2), false, levels}};
}

Result<void> TargetPage::setPin(int row, int column, const QString& text) {
    Pin old = target().pins.value(row);
    const auto samePin = [&](const Pin& each) { return each.port == old.port && each.portBit == old.portBit; };
    for (int free = 0;
         row >= target().pins.size() && free < 32 && std::any_of(target().pins.begin(), target().pins.end(), samePin);
         ++free) {
        old.port = free / 8;
        old.portBit = free % 8;
    }
    const QString operand = column > 0
                                ? Operand::of(Area::ChannelBit, old.channel, old.bit).toString()
                                : m_editor.document().tags().resolve(text).map(&Operand::toString).value_or(text);
    return parsePin(operand, column == 1 ? text : old.portName(), column == 2 ? text == tr("Low") : old.activeLow)
        .map([&](const Pin& pin) {
            m_editor.edit(tr("Change target"), [&](Project& project) { itemOrNew(project.target.pins, row) = pin; });
        });
}

QList<GridColumn> TargetPage::exchangeColumns() {
    const QStringList ways = {tr("From the display"), tr("To the display")};
    const auto number = [this](const QString& title, int Exchange::*member, int lowest, int highest) {
        return GridColumn{title, 100,
                          [this, member](int row) { return QString::number(target().exchanges[row].*member); },
                          [=, this](int row, const QString& text) {
                              return setExchange(row, [&](Exchange& each) {
                                  return parseSettingNumber(title, text, lowest, highest).map([&](int value) {
                                      each.*member = value;
                                  });
                              });
                          }};
    };
    const GridColumn way{tr("Direction"),
                         125,
                         [this, ways](int row) { return ways[int(target().exchanges[row].toDisplay)]; },
                         [this, ways](int row, const QString& text) {
                             return setExchange(row, [&](Exchange& each) {
                                 return Result<void>().map([&] { each.toDisplay = text == ways[1]; });
                             });
                         },
                         false,
                         ways};
    return {firstWordColumn(), way, number(tr("Display address"), &Exchange::address, 0, 0xFFFF),
            number(tr("Words"), &Exchange::count, 1, wordCount)};
}

GridColumn TargetPage::firstWordColumn() {
    const auto setFirstWord = [this](int row, const QString& text) {
        return setExchange(row, [&](Exchange& each) {
            const TagIndex& tags = m_editor.document().tags();
            // A count that the user chose stays.
            if (each.count == wordsNamedBy(each.operand, tags))
                each.count = wordsNamedBy(text.trimmed(), tags);
            each.operand = text.trimmed();
            return Result<void>();
        });
    };
    GridColumn first{tr("First word"), 100, [this](int row) { return target().exchanges[row].operand; }, setFirstWord,
                     true};
    first.completions = [this] { return valueNames(m_editor.document().tags()); };
    // A line that was right goes wrong when its tag gets another type.
    first.extra = [this](int row, int role) -> QVariant {
        if (role != Qt::DecorationRole && role != Qt::ToolTipRole)
            return {};
        const auto valid = check(target().exchanges[row]);
        if (valid)
            return {};
        return role == Qt::ToolTipRole ? QVariant(plainToolTip(valid.error().toString())) : iconOf(Severity::Error);
    };
    return first;
}

Result<QList<Operand>> TargetPage::check(const Exchange& exchange) const {
    return checkExchange(exchange, *target().hostedDisplay(), m_editor.document().tags());
}

Result<void> TargetPage::setExchange(int row, const std::function<Result<void>(Exchange&)>& change) {
    const QList<Exchange>& all = target().exchanges;
    Exchange exchange = all.value(row, {.address = all.isEmpty() ? 100 : all.last().address + all.last().count});
    const auto valid = change(exchange).and_then([&] { return check(exchange); });
    return valid.map([&](const auto&) {
        m_editor.edit(tr("Change target"),
                      [&](Project& project) { itemOrNew(project.target.exchanges, row) = exchange; });
    });
}

void TargetPage::refresh() {
    m_form->refresh(std::bind_front(&TargetPage::applies, this));
    m_pins->refresh();
    m_exchanges->refresh();
    m_pinBox->setVisible(target().info().hasPinTable);
}

} // namespace rb
