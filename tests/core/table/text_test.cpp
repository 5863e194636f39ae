#include "core/platform/platform.h"
#include "core/table/detail/csv/csv_parser.h"
#include "tests/core/property.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/support/workbooks.h"

#include <QStringEncoder>

namespace pricelot::test {
namespace {

/// A sheet of items with these names.
QString sheetNaming(const QStringList& names) {
    return "item,alpha,beta,K,p,h\n" + names.join(",120,1,200,40,1\n") + ",120,1,200,40,1\n";
}

QStringList namesIn(const QByteArray& bytes) {
    const Sheet sheet = readSheet(bytes);
    QStringList names;
    for (std::size_t row = 0; row < sheet.entries.size(); ++row) {
        names << QString::fromStdString(sheet.name(row));
    }
    return names;
}

} // namespace

/// Quotes and encodings.
class TextTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void quotesAsPeopleTypeThem_data() {
        QTest::addColumn<QString>("cells");
        QTest::newRow("\"a\" ,\"b\" ") << "a|b";
        QTest::newRow("\"a\", \"b,c\"") << "a|b,c";
        QTest::newRow("\"Earl Grey\" tea,1") << "\"Earl Grey\" tea|1";
        QTest::newRow("\"Earl Grey\" tea,\"x,y\"") << "\"Earl Grey\" tea|x,y";
        QTest::newRow("1,\"Earl, Grey\" tea") << "1|\"Earl, Grey\" tea";
        QTest::newRow("\"5\" nail, brass\",1") << "5\" nail, brass|1";
        QTest::newRow("\"say \"hi\" now\",1") << "say \"hi\" now|1";
        QTest::newRow("5\" nail, \"open") << "5\" nail| \"open";
        QTest::newRow("\"\"\"\", \"\"") << "\"|";
    }
    void quotesAsPeopleTypeThem() {
        QFETCH(const QString, cells);
        QCOMPARE(linesOf(QByteArray("x,y\n") + QTest::currentDataTag() + "\n\"next\",row\n"),
                 (QStringList{"x|y", cells, "next|row"}));
    }

    void whereAPieceEndsMakesNoDifference() {
        QVERIFY(rc::check([] {
            const std::string text = *rc::gen::container<std::string>(rc::gen::elementOf(std::string("\"\",, a\r\n")));
            const auto split = [&](std::size_t piece) {
                std::deque<Row> rows;
                detail::CsvParser parser(',', detail::CsvParser::BlankRows::Keep);
                std::string found = refusalOf([&] {
                    for (std::size_t at = 0; at < text.size(); at += piece) {
                        parser.feed(text.substr(at, piece), rows);
                    }
                    parser.finish(rows);
                });
                for (const Row& row : rows) {
                    found += "/" + std::to_string(row.line);
                    for (std::size_t i = 0; i < row.cells.size(); ++i) {
                        found.append("|").append(row.cells[i]);
                    }
                }
                return found;
            };
            RC_ASSERT(split(1) == split(1000));
        }));
    }

    void aCharacterSurvivesTheEndOfAPiece() {
        // The second half of 😊 holds the byte of a line end.
        const QStringList names(700, QString("😊").repeated(200));
        for (const auto encoding : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Utf32LE}) {
            QVERIFY(namesIn(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(sheetNaming(names))) == names);
        }
    }

    void codePagesAreTold_data() {
        QTest::addColumn<QByteArray>("encoding");
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QStringList>("names");
        const auto add = [](const char* encoding, const char* locale, const QString& names) {
            QTest::addRow("%s in %s", encoding, locale) << QByteArray(encoding) << locale << names.split(',');
        };
        add("windows-949", "en_US", "신라면 봉지,서울우유 일리터,참이슬 후레쉬,햇반 백미,포기 김치");
        add("windows-949", "ko_KR", "우유,똠양꿍");
        add("windows-1254", "en_US", "Beyaz peynir,Yoğurt,Kaşar,Çay,Fındık");
        add("windows-1254", "de_DE", "ŞEKER,İNCİR");
        add("gb18030", "zh_CN", "牛奶,大米,茶");
        add("gb18030", "en_US", "东北大米五公斤,纯牛奶一箱,西湖龙井茶叶,花生油,中国白酒,水果和面包");
        add("big5", "zh_TW", "牛奶,烏龍茶");
        add("shift_jis", "ja_JP", "牛乳,米");
        add("windows-1250", "pl_PL", "Łódź,Masło");
        add("windows-1251", "ru_RU", "Чай,Рис");
        add("windows-1252", "zh_CN", "Crème brûlée,Käse");
        add("windows-1252", "is_IS", "Þorskur,Brauð,Rjómi,Súkkulaði");
    }
    void codePagesAreTold() {
        QFETCH(const QByteArray, encoding);
        QFETCH(const QString, locale);
        QFETCH(const QStringList, names);
        QLocale::setDefault(QLocale(locale));
        const QByteArray bytes = contentsOf(dataPath("code_pages/" + encoding + '-' + locale + ".csv"));
        QCOMPARE(namesIn(bytes), names);
        CHECK_CONTAINS(readSheet(bytes).notices, "was read as");
    }

    void repeatingAFewNamesDoesNotChangeTheirCodePage() {
        QLocale::setDefault(QLocale("en_US"));
        const QStringList lines =
            linesOf("a,b\n" + QByteArray("Caf\xE9 250 g,1\nT\xE9 verde,1\n").repeated(300) + "A\xF1o,1\n");
        QCOMPARE(lines.back(), "Año|1");
    }

    void aCodePageIsKnownByItsUsualNames() {
        const auto decoded = [](const char* encoding, QByteArrayView bytes) {
            const std::unique_ptr<platform::Decoder> decoder = platform::Decoder::of(encoding);
            QString text;
            for (qsizetype i = 0; decoder && i < bytes.size(); ++i) {
                text += decoder->decode(bytes.sliced(i, 1));
            }
            return text;
        };
        QCOMPARE(decoded("CP1252", "\x80"), "€");
        QCOMPARE(decoded("ISO-8859-15", "\xA4"), "€");
        QCOMPARE(decoded("latin1", "\xA4"), "¤");
        QCOMPARE(decoded("ibm866", "\x97"), "Ч");
        QCOMPARE(decoded("koi8-r", "\xFE"), "Ч");
        QCOMPARE(decoded("macintosh", "\x8E"), "é");
        QCOMPARE(decoded("Shift_JIS", "\x95\xC4,"), "米,");
        QCOMPARE(decoded("euc-jp", "\xCA\xC6,"), "米,");
        QVERIFY(!platform::Decoder::of("windows-1299"));
    }

    void aStrayByteSpoilsNothingElse() {
        QCOMPARE(linesOf("a,b,c\n日本語,caf\xE9,Crème\n").at(1), "日本語|café|Crème");
        QCOMPARE(linesOf("a,b\nCrème\x99,1\n").at(1), "Crème™|1");
    }

    void digitsOfOtherScriptsAreNumbers() {
        QCOMPARE(parseNumber("１，２５０．５", DecimalMark::Point), 1250.5);
        QCOMPARE(parseNumber("－５円", DecimalMark::Point), -5.0);
        QCOMPARE(parseNumber("Rs. 400", DecimalMark::Point), 400.0);
        QCOMPARE(parseNumber("10²", DecimalMark::Point), std::nullopt);
    }
};

const bool textTestIsRegistered = registerSuite<TextTest>();

} // namespace pricelot::test

#include "text_test.moc"
