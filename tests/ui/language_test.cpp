#include "core/items/sheet_reading.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/common/label.h"
#include "ui/common/latest_job.h"
#include "ui/text/clauses.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QMutex>
#include <QRegularExpression>
#include <QTableView>
#include <QTranslator>

namespace pricelot::test {
namespace {

/// The window's texts in Spanish for as long as it lives. It notes each text that the file lacks.
class Spanish : public QTranslator {
public:
    Spanish() {
        if (!load(":/translations/pricelot_es")) {
            throw std::runtime_error("the Spanish file is not built in");
        }
        QLocale::setDefault(QLocale("es_ES"));
        QCoreApplication::installTranslator(this);
    }
    ~Spanish() override { QLocale::setDefault(QLocale("en_US")); }

    QString translate(const char* context, const char* source, const char* comment, int count) const override {
        QString text = QTranslator::translate(context, source, comment, count);
        const QMutexLocker lock(&mutex_);
        if (!text.isEmpty()) {
            for (const QString& piece : text.split(QRegularExpression("%L?[1-9n]"))) {
                if (piece.size() >= 12) {
                    given_ << piece;
                }
            }
        } else if (*context != 'Q' && needsTranslating(source)) { // Qt's own contexts have files of their own.
            missing_ << source;
        }
        return text;
    }

    [[nodiscard]] QString missing() const {
        const QMutexLocker lock(&mutex_);
        return missing_.values().join('\n');
    }

private:
    /// A notice about a file is in Spanish already when the window looks it up.
    [[nodiscard]] bool needsTranslating(const QString& source) const {
        return source.contains(QRegularExpression("[a-z]")) &&
               std::ranges::none_of(given_, [&](const QString& piece) { return source.contains(piece); });
    }

    mutable QMutex mutex_;
    mutable QSet<QString> given_;
    mutable QSet<QString> missing_;
};

QStringList textsOfChart(const Chart& chart) {
    QStringList texts{chart.title, chart.x.title, chart.y.title, chart.note};
    std::ranges::transform(chart.series, std::back_inserter(texts), &Series::name);
    std::ranges::transform(chart.markers, std::back_inserter(texts), &Marker::label);
    std::ranges::transform(chart.blocks, std::back_inserter(texts), &Block::name);
    return texts;
}

QStringList textsOfWidget(const QWidget& widget) {
    QStringList texts{widget.toolTip(), widget.accessibleName(), widget.property("placeholderText").toString()};
    if (!widget.inherits("QLineEdit")) {
        texts << widget.property("text").toString();
    }
    std::ranges::transform(widget.actions(), std::back_inserter(texts), &QAction::text);
    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        for (int place = 0; place < box->count(); ++place) {
            texts << box->itemText(place);
        }
    } else if (const auto* table = qobject_cast<const QTableView*>(&widget)) {
        for (int column = 0; column < table->model()->columnCount(); ++column) {
            texts << table->model()->headerData(column, Qt::Horizontal).toString();
        }
    } else if (const auto* plot = qobject_cast<const PlotView*>(&widget)) {
        texts << textsOfChart(plot->chart());
    }
    return texts << tabsWithin(widget);
}

bool isClipped(const QWidget& widget) {
    if (const auto* label = qobject_cast<const Label*>(&widget)) {
        return !label->fits();
    }
    if (const auto* field = qobject_cast<const QLineEdit*>(&widget)) {
        return field->width() < field->fontMetrics().horizontalAdvance(field->placeholderText()) + 6;
    }
    if (widget.inherits("QPushButton")) { // Its size hint may be the style's least width, however short its text.
        return widget.width() < widget.fontMetrics().horizontalAdvance(widget.property("text").toString()) + 8;
    }
    const bool holdsWords =
        widget.inherits("QAbstractButton") || widget.inherits("QLabel") || widget.inherits("QTabBar");
    const bool isSign = !widget.inherits("QTabBar") && widget.property("text").toString().size() < 2;
    return holdsWords && !isSign && widget.width() < widget.sizeHint().width();
}

struct Tour {
    QSet<QString> texts;
    QSet<QString> clipped;
};

/// Every page of the paper's example and of a shop's item, and the pages of the shop.
Tour tourOfTheWindow() {
    Driver driver;
    Tour tour;
    const auto look = [&](const QString& page) {
        for (const QWidget* widget : driver.window().findChildren<QWidget*>()) {
            for (const QString& text : textsOfWidget(*widget)) {
                tour.texts << text;
            }
            if (widget->isVisible() && isClipped(*widget)) {
                tour.clipped << page + ": " + widget->accessibleName() + ' ' + widget->property("text").toString();
            }
        }
        if (driver.window().size() != QSize(1280, 690)) {
            tour.clipped << page + " makes the window " + QString::number(driver.window().width()) + " wide";
        }
    };
    const auto forgetNames = [&] {
        for (std::size_t row = 0; row < driver.document().size(); ++row) {
            for (const Role role : {Role::Name, Role::Supplier}) {
                const QString name = driver.document().text(row, {role});
                tour.texts -= {name, plainTip(name)};
            }
        }
    };
    driver.forEachPage(look);
    forgetNames();
    const auto inMenu = [](const char* text) {
        return QCoreApplication::translate("pricelot::MainWindow", text).remove('&');
    };
    driver.menu({inMenu("E&xamples"), inMenu("Its items as a shee&t")});
    driver.forEachPage(look);
    driver.menu({inMenu("E&xamples"), inMenu("The example s&hop")});
    for (const Qt::Key page : {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4}) {
        driver.press(Qt::CTRL | page);
        driver.finishWork();
        look("the shop's page " + QKeySequence(page).toString());
    }
    forgetNames();
    return tour;
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void everyPageIsInSpanishAndFits() {
        const Tour english = tourOfTheWindow();
        QCOMPARE(english.clipped.values().join('\n'), "");
        const Spanish spanish;
        const Tour tour = tourOfTheWindow();
        QVERIFY(tour.texts.contains("Venda a 85,33. Pida 297,6 cada 6,66 periodos."));
        QVERIFY2(spanish.missing().isEmpty(), qPrintable(spanish.missing()));
        QVERIFY2(tour.clipped.isEmpty(), qPrintable(tour.clipped.values().join('\n')));
        // A text that never went through tr() is the same in both.
        QStringList same = (english.texts & tour.texts).values().filter(QRegularExpression("[a-z]{3}"));
        // These are Spanish too, a value, or Qt's own.
        const QStringList alike{"Total", "Plan", "inf", "Scroll Left", "Scroll Right"};
        same.removeIf([&](const QString& text) { return alike.contains(text); });
        QVERIFY2(same.isEmpty(), qPrintable(same.join('\n')));
    }

    void everyInputAndUnitIsInSpanish() {
        const Spanish spanish;
        for (const ParameterInfo& info : parameters()) {
            for (const std::string_view text : {info.label, info.help, info.offer}) {
                QVERIFY2(text.empty() || coreText(text) != qText(text), info.column.data());
            }
            for (const std::string& unit : unitsFor(info.id)) {
                QVERIFY2(unit == "%" || coreText(unit) != qText(unit), unit.c_str());
            }
        }
    }

    void theDialogsOfAFileAreInSpanishAndFit() {
        const Spanish spanish;
        Driver driver;
        QStringList clipped;
        const auto look = [&](const QDialog& dialog) {
            QTRY_VERIFY_WITH_TIMEOUT(std::ranges::none_of(dialog.findChildren<LatestJob*>(), &LatestJob::isBusy),
                                     60'000);
            settle();
            QVERIFY(dialog.width() <= 1280 && dialog.height() <= 690);
            for (const QWidget* widget : dialog.findChildren<QWidget*>()) {
                // A column's first values are the user's, and are cut short by design.
                if (widget->isVisible() && isClipped(*widget) && !widget->accessibleName().startsWith("valores de")) {
                    clipped << widget->property("text").toString();
                }
            }
        };
        for (const char* file : {"sales/exports/discount-column.csv", "sheets/message/missing-column.csv"}) {
            driver.expectDialog(look);
            driver.window().start(dataPath(file));
        }
        driver.expectDialog(look);
        driver.press(Qt::CTRL | Qt::Key_E);
        QVERIFY(driver.hasMetAllDialogs());
        QVERIFY2(clipped.isEmpty(), qPrintable(clipped.join('\n')));
        QVERIFY2(spanish.missing().isEmpty(), qPrintable(spanish.missing()));
    }

    void pluralsFollowTheCount() {
        QCOMPARE(countOfItems(1) + ", " + countOfItems(2), "1 item, 2 items");
        const Spanish spanish;
        QCOMPARE(countOfItems(1) + ", " + countOfItems(2), "1 artículo, 2 artículos");
        const Units monthly{.time = "month"};
        QCOMPARE(monthly.amount(1, Dimension::Time) + ", " + monthly.amount(1.5, Dimension::Time), "1 mes, 1,5 meses");
    }

    void aSavedSheetStaysEnglish() {
        const QByteArray sheet = "item,alpha,beta,K,p,h,max_price\na,120,1,200,40,1,70\nb,120,1,lots,40,1,\n";
        const auto saved = [&] {
            Driver driver;
            save(driver.path("items.csv"), sheet);
            driver.window().start(driver.path("items.csv"));
            return sheetText(driver.document().data(), {});
        };
        const std::string english = saved();
        CHECK_CONTAINS(qText(english), "max_price 70 binds");
        const Spanish spanish;
        QCOMPARE(saved(), english);
    }
};

const bool languageTestIsRegistered = registerSuite<LanguageTest>();

} // namespace pricelot::test

#include "language_test.moc"
