#include "core/devices/address_book.h"
#include "core/formats/memory_table.h"
#include "core/formats/recipe_table.h"
#include "core/project/renaming.h"
#include "tests/support/ladders.h"
#include "tests/support/links.h"
#include "tests/support/testing.h"

namespace rb::test {

class ValuesTest : public QObject {
    Q_OBJECT

    using F = ValueFormat;

    static ValueType codec(const ValueStyle& style, bool highFirst = true) {
        return {style, {false, highFirst}, false};
    }

private Q_SLOTS:
    void eachFormatReadsAndWritesKnownWords() {
        const QList<std::tuple<ValueStyle, bool, Words, QString>> cases = {
            {{F::Signed}, true, {0xFFFB}, "-5"},
            {{F::Unsigned}, true, {0xFFFB}, "65531"},
            {{F::Hex}, true, {0x1A2C}, "0x1A2C"},
            {{F::Binary}, true, {0x8001}, "1000 0000 0000 0001"},
            {{F::Bcd}, true, {0x0912}, "912"},
            {{F::Bcd32}, true, {0x1234, 0x5678}, "12345678"},
            {{F::Unsigned32}, true, {1, 2}, "65538"},
            {{F::Unsigned32}, false, {1, 2}, "131073"},
            {{F::Hex32, WordOrder::LowFirst}, true, {0x5678, 0x1234}, "0x12345678"},
            {{F::Signed32}, true, {0x8000, 0}, "-2147483648"},
            {{F::Float}, true, {0x3FC0, 0}, "1.5"},
            {{F::Float}, false, {0xCCCD, 0x3DCC}, "0.1"},
            {{.format = F::Signed, .scale = "0.01"}, true, {0xFFFB}, "-0.05"},
            {{.scale = "2.5"}, true, {3}, "7.5"},
            {{.format = F::Ascii, .length = 4}, true, {0x4142, 0x4300}, "ABC"},
            {{.format = F::Ascii, .length = 4}, false, {0x4241, 0x0043}, "ABC"},
            {{.format = F::Jis, .length = 2}, true, {0xB15C}, "ｱ¥"},
            {{.format = F::ShiftJis, .length = 4}, true, {0x895E, 0x935D}, "運転"},
            {{.format = F::Tis620, .length = 3}, true, {0xB9E9, 0xD300}, "น้ำ"}};
        for (const auto& [style, highFirst, words, text] : cases) {
            QCOMPARE(codec(style, highFirst).text(words), text);
            QCOMPARE(must(codec(style, highFirst).parse(text)), words);
        }
    }

    void whatIsShownWritesBackTheSameWords() {
        QRandomGenerator random(6);
        for (int run = 0; run < 20'000; ++run) {
            ValueStyle style{F(random.bounded(int(F::Float) + 1)), WordOrder(random.bounded(3)), 2,
                             QStringList{"", "0.1", "0.003", "12.5", "1000"}[random.bounded(5)], "A"};
            style.scale = style.format == F::Float ? QString() : style.scale;
            const Words words = Words{quint16(random.generate()), quint16(random.generate())}.first(style.words());
            if (codec(style).number(words))
                QCOMPARE(must(codec(style).parse(run % 2 == 0 ? codec(style).text(words)
                                                              : codec(style).textWithUnit(words))),
                         words);
        }
    }

    void whatDoesNotFitIsRefused() {
        const QList<std::pair<ValueStyle, QString>> cases = {
            {{F::Signed}, "32768"},   {{F::Unsigned}, "-1"},     {{F::Unsigned}, "1.5"},
            {{F::Unsigned}, "1,000"}, {{F::Unsigned}, ""},       {{F::Bcd}, "10000"},
            {{F::Hex}, "10000"},      {{F::Hex}, "-1"},          {{F::Float}, "1e39"},
            {{F::Float}, "nan"},      {{.scale = "0.5"}, "0.3"}, {{.scale = "0.1"}, "999999999999999999"},
            {{F::Ascii}, "é"},        {{F::Ascii}, "123456789"}, {{F::Jis}, "\\"},
            {{F::ShiftJis}, "ก"}};
        for (const auto& [style, text] : cases)
            QVERIFY2(!codec(style).parse(text), qPrintable(text));
        QCOMPARE(must(codec({.scale = "0.1"}).parse("１２,５")), Words{125});
        QCOMPARE(codec({F::Bcd}).text({0x12AF}), "? 0x12AF");
    }

    void tagsAndAddressesMeetThroughTheExchangeTable() {
        Project project = projectFrom("TAG Level D5 / TAG Ready 0801 / TAG Other D9 / LD Ready / OUT 0000");
        project.target = {.interruptWord = "D7", .exchanges = {{true, "Level", 100, 2}, {true, "CH08", 200, 1}}};
        project.links = {{.name = "Display"}};
        const AddressBook addresses = addressBookOf(project);
        const auto inDisplay = [&](const QString& text, const ValueStyle& style = {}) {
            return addresses.resolve({{"Display"}, text, style});
        };
        const auto inLadder = [&](const QString& text, const ValueStyle& style = {},
                                  Binding::Need need = Binding::Need::Either) {
            return addresses.resolve({{}, text, style, need});
        };
        const auto onScreen = [&](const QString& text, Binding::Need need) {
            return controllerProfile().nameOf(must(inLadder(text, {}, need)).footprint());
        };
        QVERIFY(must(inDisplay("Level.3")).footprint() == (Footprint{100, 3}) &&
                must(inDisplay("Ready")).footprint() == (Footprint{200, 1}));
        RB_CONTAINS(errorOf(inDisplay("Other")), "exchange table");
        QCOMPARE(onScreen("101", Binding::Need::Word), "D6");
        QCOMPARE(onScreen("13", Binding::Need::Word), "D7");
        QCOMPARE(onScreen("3200", Binding::Need::Bit), "3200");
        QVERIFY(!inDisplay("9999", {F::Float}) && !inLadder("CH08", {F::Float}) && !inLadder("D4095", {F::Float}));
        QVERIFY(!addresses.profileOf({"Display"})->checkWritable({8, -1, 2}) &&
                !controllerProfile().checkWritable(must(inLadder("T0")).footprint()));
        QVERIFY(inDisplay("Level", {F::Float}) && !inDisplay("D6", {F::Float}) &&
                !inLadder("101", {F::Float}, Binding::Need::Word));
        // In a display's list, 0801 would be word 801.
        project.watchLists = {{"", {"Display"}, {{"Ready"}, {"0800"}}}};
        renameTag(project, 1, "0801");
        replaceName(project, "0800", "M0");
        QVERIFY(must(inDisplay(project.watchLists[0].items[0].address)).footprint() == (Footprint{200, 1}));
        QCOMPARE(project.watchLists[0].items[1].address, "0800");
    }

    void aReferenceNamesDeviceTableAddressAndType() {
        Project project = projectFrom("TAG Count C7 / LD 3200 / OUT 0000");
        project.links = {{.name = "Line", .protocol = Protocol::Gv, .stations = {1, 2}}};
        const AddressBook addresses = addressBookOf(project);
        const Reference count = must(addresses.resolve({{}, "Count"}));
        QVERIFY(count.device.isController() && count.address == 7 && count.type.style().format == F::Signed);
        QCOMPARE(count.table.name, "C");
        QCOMPARE(count.footprint().address, 30'007); // As recordings have it.
        const Reference speed = must(addresses.resolve({{"Line", 2}, "$u100", {F::Float}}));
        QVERIFY(speed.device == (DeviceId{"Line", 2}) && speed.footprint() == (Footprint{100, -1, 2}));
        QVERIFY(speed == must(addresses.resolve({{"Line", 2}, "100", {F::Float}})));
        QVERIFY(speed != must(addresses.resolve({{"Line", 1}, "100", {F::Float}})));
        RB_CONTAINS(errorOf(addresses.resolve({{"Line", 2}, "LS100"})), "such as 100 or $u100");
        RB_CONTAINS(errorOf(addresses.resolve({{"Other"}, "100"})), "is gone");
    }

    void aBackupIsReadAsPeopleSaveIt() {
        const auto profile = profileOf({});
        const LinkProfile& gp = *profile;
        QCOMPARE(must(readMemoryTable("Line 1;\n\nValue;ADDRESS\n-1;LS20\n0x10;２１\n7,0;22\n", gp)),
                 (WordMap{{20, 65535}, {21, 16}, {22, 7}}));
        for (const char* rows : {"20,1\n20,2", "20,", "20,65536", "10000,1", "20,1,500", ""})
            QVERIFY2(!readMemoryTable(QString("address,value\n") + rows, gp), rows);
        const WordMap all = {{0, 1}, {1, 1}, {15, 1}, {20, 1}, {2035, 1}};
        QCOMPARE(planRestore(all, gp, {}).written.keys(), QList{20});
        QCOMPARE(planRestore(all, gp, {.systemArea = true}).written.keys(), QList({15, 20}));
    }

    void recipesGoOutAndComeBack() {
        Project project = newProject();
        const QList<Recipe> recipes = {{"=สูตร, 1",
                                        {"Display"},
                                        {{"100", {.format = F::Signed, .scale = "0.1", .unit = "°C"}, false, "-1.0"},
                                         {"101", {F::Ascii}, false, "007 "},
                                         {"120.10", {}, false, "1"},
                                         {"110", {F::Binary}, false, "0000 0000 0000 0101"}}},
                                       {"Ladder", {}, {{"0001", {}, false, "1"}}},
                                       {"Empty"}};
        QString text = recipeTableText(recipes);
        QVERIFY(text.contains("'=สูตร") && text.contains(",'120.10,") &&
                must(readRecipeTable(text, project)) == recipes);
        // A spreadsheet drops zeros at both ends of a number.
        QVERIFY(must(readRecipeTable(text.replace("-1.0", "-1").replace(",0001,", ",1,"), project)) == recipes);
        RB_CONTAINS(errorOf(readRecipeTable("recipe,address,value\nA,100,1\nA,2035,1", project)),
                    "3: error: Word 2035");
    }
};

RB_TEST(ValuesTest)

} // namespace rb::test

#include "values_test.moc"
