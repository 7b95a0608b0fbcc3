#include "core/targets/mcs51/codegen/allocation.h"

#include "core/targets/mcs51/wiring.h"

#include <QRegularExpression>
#include <QSet>

namespace rb::mcs51 {
namespace {

using Space = Home::Space;

constexpr int registerBytes = 8;
constexpr int bitAreaStart = 0x20, bitAreaBits = 128, directEnd = 0x80;

Space spaceOfHardware(const Variable& variable) {
    if (variable.isBit())
        return Space::Bit;
    return variable.name.startsWith("0x") ? Space::External : Space::Direct;
}

bool mayLieIn(Placement placement, Space space) {
    switch (placement) {
    case Placement::Anywhere: return true;
    case Placement::Resident: return space == Space::Direct;
    case Placement::Buffer: return space != Space::External;
    case Placement::FarBuffer: return space == Space::External;
    case Placement::Hardware: break;
    }
    return false;
}

class Allocator {
public:
    Allocator(MachineProgram& machine, const Target& target, const TagIndex& tags)
        : m_machine(machine), m_variables(machine.program.variables), m_target(target), m_tags(tags),
          m_usage(m_variables.size()) {
        m_result.homes.resize(m_variables.size());
        for (Section& section : machine.program.sections) {
            const auto note = [&](Access access) {
                if (access.variable == noVariable)
                    return;
                Usage& usage = m_usage[access.variable];
                if (usage.all++ == 0) {
                    usage.rung = section.rung;
                    usage.inEveryScan = section.kind == Section::Kind::ReadInputs;
                }
                usage.asBits += access.bit >= 0 || m_variables[access.variable].isBit() ? 1 : 0;
            };
            forEachStatement(section.block, [&](const Statement& s) {
                forEachOwnRead(s, note);
                note(s.target);
                note({s.errorFlag});
            });
        }
    }

    Allocation run(int stackBytes, bool tablesFirst) {
        std::vector<VariableId> waiting = nameVariables();
        // Of variables that are worth the same, those of timers and forces get the best places, then the inputs'.
        std::stable_partition(waiting.begin(), waiting.end(), [this](VariableId id) {
            return id < m_machine.program.firstOfRungs || m_usage[id].inEveryScan;
        });
        m_result.inRam = waiting;
        const int bitAreaEnd = fillBitArea(waiting);
        m_result.stackBottom = m_target.info().internalRam - stackBytes;
        m_segments = {{Space::Direct, registerBytes, bitAreaStart},
                      {Space::Direct, bitAreaEnd, std::min(directEnd, m_result.stackBottom)},
                      {Space::Indirect, directEnd, m_result.stackBottom}};
        const int start = m_result.externalStart = m_target.externalStart.value_or(cp32RamStart);
        if (m_target.info().hasExternalRam)
            m_segments.push_back({Space::External, start, std::min(start + m_target.externalSize, cp32RamEnd)});
        m_result.internalBytes = registerBytes + stackBytes + bitAreaEnd - bitAreaStart;
        m_result.internalTop = bitAreaEnd > bitAreaStart ? bitAreaEnd - 1 : registerBytes;
        std::vector<Piece> pieces = piecesOf(waiting);
        std::stable_sort(pieces.begin(), pieces.end(),
                         [](const Piece& a, const Piece& b) { return a.worth > b.worth; });
        if (tablesFirst)
            moveTablesForward(pieces);
        for (const Piece& piece : pieces)
            place(piece);
        if (!m_target.externalStart)
            moveExternalTo(cp32RamEnd - m_result.externalBytes);
        return std::move(m_result);
    }

private:
    struct Usage {
        int all = 0, asBits = 0, rung = -1;
        bool inEveryScan = false; ///< Reading the inputs uses it, which no test jumps past.
    };

    struct Segment {
        Space space;
        int next, end;
    };

    /// Bytes to place: one variable, or up to eight bits.
    struct Piece {
        std::vector<VariableId> variables;
        int bytes = 1;
        double worth = 0;
    };

    int bitsOf(VariableId id) const { return m_variables[id].isBit() ? 1 : 8 * m_machine.bytesOf(id); }

    bool isTable(VariableId id) const { return m_variables[id].words > 2; }

    QString uniqueSymbol(QString stem) {
        static const QRegularExpression byteSuffix("_[0-9]$");
        stem = '_' + stem.replace('.', '_');
        // The suffixes _1 to _9 name the higher bytes of a variable, and as31 ignores letter case.
        while (m_symbols.contains(stem.toLower()) || stem.contains(byteSuffix))
            stem += 'x';
        m_symbols.insert(stem.toLower());
        return stem;
    }

    /// Names the variables in use, and returns those that need RAM.
    std::vector<VariableId> nameVariables() {
        static const QRegularExpression plainName("^[A-Za-z0-9_.]{1,24}$");
        std::vector<VariableId> used;
        for (const bool fixedNames : {true, false}) {
            for (VariableId id = 0; id < VariableId(m_variables.size()); ++id) {
                const Variable& variable = m_variables[id];
                if ((m_machine.placementOf(id) != Placement::Anywhere) != fixedNames ||
                    (m_usage[id].all == 0 && !variable.exposed))
                    continue;
                Home& home = m_result.homes[id];
                if (m_machine.placementOf(id) == Placement::Hardware) {
                    home = {spaceOfHardware(variable), 0, -1, variable.name};
                    continue;
                }
                const QString tag = nameOf(variable, m_tags);
                home.symbol = uniqueSymbol(plainName.match(tag).hasMatch() ? tag : variable.name);
                m_result.bytesByRung[m_usage[id].rung] += bitsOf(id) / 8.0;
                used.push_back(id);
            }
        }
        return used;
    }

    /// Takes what it places out of `waiting`, and returns the first byte that it leaves free.
    int fillBitArea(std::vector<VariableId>& waiting) {
        const auto worth = [this](VariableId id) { return double(m_usage[id].asBits) / bitsOf(id); };
        std::stable_sort(waiting.begin(), waiting.end(),
                         [&](VariableId a, VariableId b) { return worth(a) > worth(b); });
        std::vector<VariableId> chosen, rest;
        int free = bitAreaBits;
        for (const VariableId id : waiting) {
            const bool fits = (m_usage[id].asBits > 0 || m_variables[id].isBit()) && bitsOf(id) <= free && !isTable(id);
            if (fits) {
                chosen.push_back(id);
                free -= bitsOf(id);
            } else {
                rest.push_back(id);
            }
        }
        std::stable_partition(chosen.begin(), chosen.end(), [this](VariableId id) { return !m_variables[id].isBit(); });
        int next = 0;
        for (const VariableId id : chosen) {
            Home& home = m_result.homes[id];
            home.space = m_variables[id].isBit() ? Space::Bit : Space::Direct;
            home.address = m_variables[id].isBit() ? next : bitAreaStart + next / 8;
            next += bitsOf(id);
        }
        waiting = rest;
        return bitAreaStart + (next + 7) / 8;
    }

    std::vector<Piece> piecesOf(const std::vector<VariableId>& waiting) const {
        std::vector<Piece> pieces, bitPieces;
        for (const VariableId id : waiting) {
            const Variable& variable = m_variables[id];
            if (!variable.isBit()) {
                const double worth = m_machine.placementOf(id) == Placement::Anywhere
                                         ? double(m_usage[id].all) / m_machine.bytesOf(id)
                                         : 1e9 + m_machine.bytesOf(id);
                pieces.push_back({{id}, m_machine.bytesOf(id), worth});
                continue;
            }
            if (bitPieces.empty() || bitPieces.back().variables.size() == 8)
                bitPieces.emplace_back();
            bitPieces.back().variables.push_back(id);
            bitPieces.back().worth += m_usage[id].all;
        }
        pieces.insert(pieces.end(), bitPieces.begin(), bitPieces.end());
        return pieces;
    }

    /// To just after what must lie in a certain place, and the longest first.
    void moveTablesForward(std::vector<Piece>& pieces) const {
        const auto isFree = [this](const Piece& piece) {
            return m_machine.placementOf(piece.variables.front()) == Placement::Anywhere;
        };
        const auto tableBytes = [this](const Piece& piece) {
            return isTable(piece.variables.front()) ? piece.bytes : 0;
        };
        std::stable_sort(std::find_if(pieces.begin(), pieces.end(), isFree), pieces.end(),
                         [&](const Piece& a, const Piece& b) { return tableBytes(a) > tableBytes(b); });
    }

    Segment* findRoom(const Piece& piece) {
        const Placement placement = m_machine.placementOf(piece.variables.front());
        Segment* found = nullptr;
        for (Segment& segment : m_segments) {
            // A buffer is reached indirectly anyway, so it takes the last room and not the first.
            if (mayLieIn(placement, segment.space) && segment.next + piece.bytes <= segment.end &&
                (!found || placement == Placement::Buffer))
                found = &segment;
        }
        return found;
    }

    /// A table is reached indirectly anyway, so on an 8052 it may begin in the direct RAM and go on in the upper.
    Segment* findRoomForTable(const Piece& piece) {
        Segment &direct = m_segments[1], &upper = m_segments[2];
        if (direct.end == directEnd && upper.next == directEnd) {
            upper.next = std::clamp(upper.end - piece.bytes, std::min(direct.next, directEnd), directEnd);
            direct.end = upper.next;
        }
        return findRoom(piece);
    }

    /// A table lacks only what the largest free room does not give.
    int bytesLackingFor(const Piece& piece) {
        const auto hasLessRoom = [](const Segment& a, const Segment& b) { return a.end - a.next < b.end - b.next; };
        Segment& largest = *std::max_element(m_segments.begin(), m_segments.end(), hasLessRoom);
        const int room = isTable(piece.variables.front()) ? std::max(largest.end - largest.next, 0) : 0;
        largest.next += room;
        return piece.bytes - room;
    }

    void place(const Piece& piece) {
        Segment* segment = findRoom(piece);
        if (!segment && isTable(piece.variables.front()))
            segment = findRoomForTable(piece);
        if (!segment) {
            m_result.missingBytes += bytesLackingFor(piece);
            return;
        }
        const bool packed = m_variables[piece.variables.front()].isBit();
        const QString shared = packed ? uniqueSymbol("bits" + QString::number(++m_packedBytes)) : QString();
        for (int i = 0; i < int(piece.variables.size()); ++i) {
            Home& home = m_result.homes[piece.variables[i]];
            home = {segment->space, segment->next, packed ? i : -1, packed ? shared : home.symbol,
                    isTable(piece.variables[i])};
        }
        segment->next += piece.bytes;
        if (segment->space == Space::External) {
            m_result.externalBytes += piece.bytes;
        } else {
            m_result.internalBytes += piece.bytes;
            m_result.internalTop = std::max(m_result.internalTop, segment->next - 1);
        }
    }

    void moveExternalTo(int start) {
        for (size_t id = 0; id < m_variables.size(); ++id)
            if (m_result.homes[id].space == Space::External &&
                m_machine.placementOf(VariableId(id)) != Placement::Hardware)
                m_result.homes[id].address += start - m_result.externalStart;
        m_result.externalStart = start;
    }

    const MachineProgram& m_machine;
    const std::vector<Variable>& m_variables;
    const Target& m_target;
    const TagIndex& m_tags;
    std::vector<Usage> m_usage;
    std::vector<Segment> m_segments;
    QSet<QString> m_symbols;
    int m_packedBytes = 0;
    Allocation m_result;
};

} // namespace

QString nameOf(const Variable& variable, const TagIndex& tags) {
    if (!variable.operand.isValid())
        return {};
    const QString name = tags.nameOf(variable.operand);
    const bool isWholeTable = variable.words > variable.operand.words();
    if (isWholeTable)
        return name.section('[', 0, 0);
    return name == variable.operand.toString() ? QString() : name;
}

QString Home::byteSymbol(int byte) const {
    return byte == 0 ? symbol : symbol + (hasOffsets() ? '+' : '_') + QString::number(byte);
}

Allocation allocate(MachineProgram& machine, const Target& target, const TagIndex& tags, int stackBytes) {
    Allocation byUse = Allocator(machine, target, tags).run(stackBytes, false);
    if (byUse.missingBytes == 0)
        return byUse;
    // A table needs its room in one piece, which what is used more may have broken up.
    Allocation bySize = Allocator(machine, target, tags).run(stackBytes, true);
    return bySize.missingBytes < byUse.missingBytes ? std::move(bySize) : std::move(byUse);
}

} // namespace rb::mcs51
