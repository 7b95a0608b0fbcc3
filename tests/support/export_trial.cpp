#include "tests/support/export_trial.h"

#include "tests/support/typed_ladders.h"

namespace rb::test {

ExportTrial::ExportTrial(const Project& project, const QByteArray& file)
    : m_tags(project.ladder), m_program(jobFor(project).program), m_original(m_program),
      m_back(must(readProgram(file, "xml")).project), m_backTags(m_back.ladder), m_imported(jobFor(m_back).program),
      m_plc(file, project.ladder.effectiveTickUs()) {}

QString ExportTrial::run(quint32 seed, int scans) {
    QRandomGenerator random(seed);
    int inputs = 0;
    for (int scan = 1; scan <= scans; ++scan) {
        inputs ^= int(random.generate() & random.generate() & 0xFF);
        if (scan == scans * 2 / 3)
            cutPower();
        setInputs(inputs, random.bounded(1024));
        m_original.scan();
        m_imported.scan();
        m_plc.scan();
        if (m_plc.hasLeftRealRange())
            return {};
        ++m_comparedScans;
        if (const QString difference = firstDifference(); !difference.isEmpty())
            return QString("scan %1: %2").arg(scan).arg(difference);
    }
    return {};
}

void ExportTrial::cutPower() {
    m_original.cutPower();
    m_imported.cutPower();
    m_plc.cutPower();
}

void ExportTrial::setInputs(int bits, int level) {
    for (Interpreter* engine : {&m_original, &m_imported}) {
        engine->set(Operand::of(Area::Channel, firstInputChannel), bits);
        engine->set(Operand::of(Area::AnalogIn, 0), level);
    }
    for (int bit = 0; bit < 8; ++bit)
        m_plc.setInput("%IX0." + QString::number(bit), bits >> bit & 1);
    m_plc.setInput("%IW0", level);
}

QString ExportTrial::firstDifference() {
    if (m_compared.empty())
        findCompared();
    for (const Compared& each : m_compared) {
        const double wanted = Number{m_original.get(each.original), each.original.type}.toDouble();
        const double imported = Number{m_imported.get(each.imported), each.imported.type}.toDouble();
        const double inPlc = each.variable.isEmpty() ? wanted : m_plc.value(each.variable).value();
        if (imported != wanted || inPlc != wanted)
            return QString("%1 is %2, but %3 in the PLC and %4 after an import")
                .arg(m_tags.nameOf(each.original))
                .arg(wanted, 0, 'g', 12)
                .arg(inPlc, 0, 'g', 12)
                .arg(imported, 0, 'g', 12);
    }
    return {};
}

void ExportTrial::findCompared() {
    QList<Operand> operands = RandomTypedLadder::state(m_program);
    for (int tag = 0; tag < m_tags.tags().size(); ++tag)
        for (int item = 0; item < m_tags.namedBy(tag)->items(); ++item)
            operands << m_tags.namedBy(tag)->operand.item(item);
    for (const Operand written : operands) {
        const Area area = written.area;
        if (area == Area::Special || area == Area::Timer || area == Area::TimerBit || area == Area::CounterBit)
            continue;
        const QString name = m_tags.nameOf(written);
        const Operand imported = written.isInBlock() ? must(m_backTags.resolve(name)) : written;
        m_compared.push_back({written, imported, variableInPlc(written)});
        for (int bit = 0; bit < 8 && area == Area::Channel; ++bit) {
            const Operand part = Operand::of(Area::ChannelBit, written.index, bit);
            m_compared.push_back({part, part, m_plc.variableFor(part.toString())});
        }
    }
}

QString ExportTrial::variableInPlc(Operand operand) {
    if (const Tag* member = m_tags.variableHolding(operand); member && member->role == Tag::Role::Input)
        return {};
    if (QString name = m_tags.nameOf(operand); operand.area != Area::WordBit && m_plc.value(name))
        return name;
    return operand.area == Area::Word ? QString() : m_plc.variableFor(operand.toString());
}

} // namespace rb::test
