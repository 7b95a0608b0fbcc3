#pragma once

#include "core/formats/plcopen/block_types.h"
#include "core/formats/plcopen/modifier.h"
#include "core/formats/plcopen/xml_tree.h"

#include <QHash>
#include <QRectF>

namespace rb::plcopen {

constexpr size_t maxBlockPins = 200;

/// One end of a connection: a node by its position, and for a block the output that is meant.
struct Link {
    int node = 0;
    QString pin;

    bool operator==(const Link&) const = default;
};

struct Pin {
    QString name;
    Modifier modifier = Modifier::None;
    std::vector<Link> links; ///< What feeds an input. Several are an OR.
    QPointF at;              ///< Where an output lies.
};

/// One thing in an LD or FBD body.
struct Node {
    enum class Kind { Rail, Contact, Coil, Read, Write, Block, Junction, Foreign };

    Kind kind = Kind::Foreign;
    QString text; ///< The variable, the expression, the block's type, or the junction's name.
    QString instance;
    const BlockType* type = nullptr;
    Modifier modifier = Modifier::None; ///< On what a contact or variable gives. What it takes is on its input.
    /// A Write from a block that has EN gets a second input, from the block's ENO.
    std::vector<Pin> inputs;
    std::vector<Pin> outputs;
    QPointF at;
    qint64 order = 0;
    int line = 0;

    bool live = false;       ///< Whether it has an effect, or feeds something that has.
    int network = 0;         ///< Shared by the nodes that are connected other than through a rail.
    std::vector<Link> users; ///< The live nodes that it feeds, each with the output of this node that it takes.

    bool isFed() const { return !inputs.empty() && !inputs.front().links.empty(); }
    bool writes() const { return (kind == Kind::Coil || kind == Kind::Write) && isFed(); }
    const Pin* input(QStringView name) const;
    int usersOf(const QString& pin) const;
};

/// An LD or FBD body as a graph.
struct Diagram {
    std::vector<Node> nodes;
    QHash<int, QStringList> remarks; ///< By the network that each stands over; -1 for those below all.
    Diagnostics notes;

    /// Whether the block has an EN that can be off.
    bool isGated(const Node& block) const;
    /// The box or contact whose variable is all that feeds the pin, or null.
    const Node* variableAt(const Pin& pin) const;
};

/// A comment, where it stands.
struct Remark {
    QString text;
    QRectF box;
};

/// Works out what the file leaves unsaid: what is live, the networks, and what each remark is about.
void analyse(Diagram& diagram, std::vector<Remark> remarks);

/// Finds the standard or user's block that has a name.
using BlockFinder = std::function<const BlockType&(const QString&)>;

Outcome<Diagram> readDiagram(const XmlElement& body, const BlockFinder& findBlock);

} // namespace rb::plcopen
