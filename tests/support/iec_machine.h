#pragma once

#include "core/formats/plcopen/xml_tree.h"
#include "tests/support/iec_functions.h"

#include <map>
#include <memory>

namespace rb::test {

/// Runs an exported file as a strict PLC would, and shares nothing with the import but its XML reader. It throws an
/// IecFault at a wrong type, a position outside an array, a division by zero, or a look into a block past its pins.
/// Timers go by the clock, also in a block that is not called, and count the scan in which they start.
class IecMachine {
public:
    IecMachine(const QByteArray& file, qint64 tickUs);

    void scan();
    void cutPower();
    /// A variable, such as "Steps[2]" or "Pump.Count", at any depth. Nothing if there is none.
    std::optional<double> value(const QString& path);
    /// Sets the variable that has this address, if there is one.
    void setInput(const QString& address, double value);
    /// The program's variable that stands for an operand. Empty if there is none.
    QString variableFor(const QString& operand) const { return m_namesByOperand.value(operand); }
    /// Whether a REAL has ever been infinite, or too small to be normal.
    bool hasLeftRealRange() const { return m_leftRealRange; }

private:
    using Element = plcopen::XmlElement;
    using Outputs = std::map<QString, IecValue>;

    /// A variable, an array, or an instance with its members.
    struct Storage {
        QString type, list;
        bool retain = false;
        std::vector<double> items = {0};
        std::map<QString, std::shared_ptr<Storage>> members;
        const Element* body = nullptr;
        std::map<QString, const Element*> elements;
        std::map<QString, Outputs> outputs; ///< Of the blocks and edges that have run in this call.
        std::map<QString, bool> earlier;    ///< The memory of edges.
        double since = 0;                   ///< When a timer started.
    };

    struct Cell {
        QString type;
        double* value = nullptr;
    };

    void instantiate(Storage& instance);
    void declare(Storage& owner, const Element& list, const Element& variable);
    static void keepRetained(const Storage& before, Storage& after);
    Cell find(Storage& scope, const QString& path, bool onlyPins);
    void run(Storage& instance);
    void drive(Storage& scope, const Element& coil);
    IecValue inputOf(Storage& scope, const Element& user);
    bool powerOf(Storage& scope, const Element& user) { return iecExpect(inputOf(scope, user), "BOOL").value != 0; }
    IecValue outputOf(Storage& scope, const Element& element, const QString& pin);
    static bool modified(Storage& scope, const Element& element, bool level);
    const Outputs& call(Storage& scope, const Element& block);
    bool runStandard(Storage& block, bool on, double presetUs) const;

    Element m_file;
    Storage m_program;
    QHash<QString, QString> m_namesByOperand, m_namesByAddress;
    double m_tickUs, m_nowUs = 0;
    bool m_leftRealRange = false;
};

} // namespace rb::test
