#include "core/formats/plcopen/body_import.h"

#include "core/formats/plcopen/diagram_import.h"
#include "core/formats/plcopen/text_import.h"

namespace rb::plcopen {
namespace {

/// Gives a temporary variable, such as a function's result, its initial value again.
void restart(const Variable& variable, Logic& logic) {
    if (!variable.holdsValue() || !variable.written || variable.isSetFirst)
        return;
    logic.origin = {-1, variable.line, variable.name};
    if (variable.length == 0)
        return Numbers(logic).assign({}, Signal::number(variable.value(), variable.number), signalOf(logic, variable));
    for (int item = 0; item < variable.length; ++item)
        logic.drive(
            {}, Op::Move,
            {Signal::number(variable.value(item), variable.number).text, variable.tag + QString("[%1]").arg(item)});
}

} // namespace

/// A body that runs in the source and cannot be imported leaves a placeholder, so that nothing compiles without it.
void importBodies(const BodyContext& context, const QString& title) {
    for (const Body& body : *context.pou.bodies) {
        Logic logic(context.builder, context.source.findings);
        logic.isForExport = context.source.isOurExport;
        if (!title.isEmpty())
            logic.merger().remark({title});
        logic.setsConstants = true;
        if (&body == &context.pou.bodies->front())
            for (const Variable* each : context.scope.temporaries)
                restart(*each, logic);
        logic.origin = {0, body.line};
        logic.setsConstants = body.text.has_value();
        if (body.diagram)
            importDiagram(*body.diagram, context, logic);
        else if (body.text)
            importText(*body.text, context, logic);
        else
            logic.drive({}, Op::Placeholder, {(body.language + ' ' + context.pou.name).simplified()});
        logic.finish();
    }
}

} // namespace rb::plcopen
