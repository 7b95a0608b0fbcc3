#include "comms/session/link_check.h"

namespace rb {
namespace {

void addAnswer(LinkVerdict& verdict, const Request& request, const Codec& codec, const Answer<Reply>& answer,
               double milliseconds) {
    const int refusal = codec.certainRefusal(request);
    const bool works = answer || (refusal != Reply::noCode && answer.error().code == refusal);
    const Text result =
        works ? Text::tr("The display answers. Round trip: %1 ms.").arg(QString::number(milliseconds, 'f', 1))
              : answer.error().message;
    verdict.lines << (request.station == noStation ? result
                                                   : Text::tr("station %1: %2").arg(request.station).arg(result));
    verdict.allWork = verdict.allWork && works;
}

} // namespace

void testLink(LinkSession& link, QObject* context, const std::function<void(const LinkVerdict&)>& told) {
    if (!link.isOpen() || link.isListening())
        return;
    if (!link.isUp() && link.trouble().isEmpty()) {
        QObject::connect(
            &link, &LinkSession::stateChanged, context, [&link, context, told] { testLink(link, context, told); },
            Qt::SingleShotConnection);
        return;
    }
    const std::shared_ptr<const Codec> codec = makeCodec(link.settings());
    const auto verdict = std::make_shared<LinkVerdict>();
    for (const int station : link.settings().displays()) {
        const Request request = codec->linkTest(station);
        link.ask(request, [=, asker = QPointer(context)](const Answer<Reply>& answer, double milliseconds) {
            addAnswer(*verdict, request, *codec, answer, milliseconds);
            if (asker)
                told(*verdict);
        });
    }
}

} // namespace rb
