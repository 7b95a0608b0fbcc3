#include "core/screens/object_kinds.h"
#include "editor/pages/tag_mime.h"
#include "editor/screen/property_panel.h"
#include "tests/app/rig.h"

#include <QMimeData>
#include <QPainter>

namespace rb::test {

class ScreenEditingTest : public QObject {
    Q_OBJECT

    struct Bench : Rig {
        ScreenEdits& edits = panes.screens->edits();
        ScreenCanvas& canvas = panes.screens->canvas();

        Bench() {
            panes.reveal(panes.screens);
            canvas.setZoom(1);
            QCoreApplication::processEvents();
        }
        void drag(QPoint from, QPoint to) const {
            from = canvas.transform().map(from);
            to = canvas.transform().map(to);
            QTest::mousePress(canvas.viewport(), Qt::LeftButton, {}, from);
            QMouseEvent move(QEvent::MouseMove, to, to, Qt::NoButton, Qt::LeftButton, {});
            QCoreApplication::sendEvent(canvas.viewport(), &move);
            QTest::mouseRelease(canvas.viewport(), Qt::LeftButton, {}, to);
        }
        void drop(const QString& tag, QPoint at) const {
            QMimeData data;
            data.setData(tagMimeType, tag.toUtf8());
            QDragEnterEvent enter(canvas.transform().map(at), Qt::CopyAction, &data, Qt::LeftButton, {});
            QDropEvent dropped(canvas.transform().map(at), Qt::CopyAction, &data, Qt::LeftButton, {});
            QCoreApplication::sendEvent(canvas.viewport(), &enter);
            QCoreApplication::sendEvent(canvas.viewport(), &dropped);
        }
        void set(const QString& name, const QString& text) const {
            auto* field = panes.screens->sidePanel()->findChild<QLineEdit*>(name);
            field->setText(text);
            Q_EMIT field->editingFinished();
        }
        void command(const QString& name) const {
            panes.screens->findChild<QAction*>(name, Qt::FindDirectChildrenOnly)->trigger();
        }
    };

private Q_SLOTS:
    void theMouseDrawsMovesAndStretchesOnTheGrid() {
        Bench bench;
        bench.canvas.arm(ObjectKind::Rectangle);
        bench.drag({17, 17}, {95, 63});
        QCOMPARE(bench.edits.objects()[0].rect(), QRect(16, 16, 80, 48));
        bench.drag({50, 40}, {83, 57});
        bench.drag({128, 80}, {161, 97});
        QCOMPARE(bench.edits.objects()[0].rect(), QRect(48, 32, 112, 64));
        QTest::keyClick(&bench.canvas, Qt::Key_Left);
        QCOMPARE(bench.edits.objects()[0].x, 47);
        QCOMPARE(bench.workspace.editor.stack().count(), 4);
    }

    void aDroppedTagGetsAFittingObjectAndSeveralAreEditedAtOnce() {
        Bench bench;
        bench.drop("Start", {100, 50});
        bench.drop("Motor", {100, 150});
        QVERIFY(bench.edits.objects()[0].kind == ObjectKind::BitSwitch &&
                bench.edits.objects()[1].kind == ObjectKind::Lamp);
        bench.drag({300, 250}, {2, 2});
        QCOMPARE(bench.edits.selection(), Selection({0, 1}));
        bench.set("font-size", "24");
        QVERIFY(bench.edits.objects()[0].fontSize == 24 && bench.edits.objects()[1].fontSize == 24 &&
                bench.edits.objects()[1].binding == "Motor");
        bench.set("bind", "2032.4"); // The lamp could, but the switch cannot.
        QVERIFY(!bench.panes.finishEditing() && bench.edits.objects()[1].binding == "Motor");
    }

    void randomEditsSaveAndUndoExactly() {
        Bench bench;
        const Project start = bench.workspace.project();
        QRandomGenerator random(11);
        const QStringList commands = {"cut",         "paste", "add",     "select",   "align-left", "align-middle",
                                      "spread-down", "group", "ungroup", "to-front", "to-back",    "window"};
        const auto point = [&] { return QPoint(random.bounded(400), random.bounded(250)); };
        for (int step = 0; step < 200 && bench.edits.objects().size() < 200; ++step) {
            if (step % 3 == 0)
                bench.canvas.arm(ObjectKind(step / 3 % objectKinds().size()));
            if (random.bounded(3) == 0)
                bench.command(commands[random.bounded(int(commands.size()))]);
            else
                bench.drag(point(), point());
            bench.canvas.viewport()->repaint();
        }
        const Project end = bench.workspace.project();
        QVERIFY(end != start && must(readProjectText(projectText(end))).project == end);
        bench.workspace.editor.stack().setIndex(0);
        QVERIFY(bench.workspace.project() == start);
    }

    void thaiMarksAreDrawnWholeAndTextIsMeasuredInEachLanguage() {
        ScreenObject label = newObject(ObjectKind::Label);
        label.text = {{"ปั๊มน้ำที่ผู้ใช้"}};
        ObjectPainter objects;
        const auto drawn = [&](const QRect& box) {
            QImage image(200, 100, QImage::Format_RGB32);
            QPainter painter(&image);
            objects.paintGround(painter, image.rect(), {});
            label.setRect(box);
            objects.paint(painter, label, {});
            painter.end();
            return image;
        };
        QCOMPARE(drawn({0, 45, 200, 10}), drawn({0, 0, 200, 100}));
        label.setRect({0, 0, 60, 20});
        QVERIFY(objects.fits(label, "Stop") && objects.fits(label, "停止") && !objects.fits(label, "非常停止ボタン") &&
                !objects.fits(label, "Emergency"));
    }
};

RB_TEST(ScreenEditingTest)

} // namespace rb::test

#include "screen_editing_test.moc"
