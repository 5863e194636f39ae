#include "ui/shop/import_reading.h"

#include "core/items/sheet_reading.h"
#include "core/items/typed_input.h"
#include "core/sales/recognition.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "ui/common/language.h"
#include "ui/common/prompts.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/dialogs/sales_columns.h"
#include "ui/document/remembered_choices.h"
#include "ui/text/number_format.h"

#include <QCryptographicHash>
#include <QFileDevice>
#include <QFileInfo>
#include <QInputDialog>
#include <QSettings>

namespace pricelot {
namespace {

class ImportQuestions {
public:
    ImportQuestions(QWidget* parent, QString path)
        : parent_(parent), path_(std::move(path)), name_(QFileInfo(path_).fileName()) {}

    /// Off the UI thread.
    ShopImport read(Day today, Progress& progress) {
        if (bytes_.isNull()) {
            bytes_ = openToRead(path_)->readAll();
            kind_ = kindOfFile(*openBytes(bytes_));
            recall();
        }
        return readImport(bytes_, list_, sales_, today, progress);
    }

    /// False if there is nothing to ask, or the user gives up.
    bool settle(const SheetError& error) {
        const QString doubt = sentenceOf(error.notice());
        if (error.remedy() == Remedy::None) {
            showError(parent_, Text::tr("%1 cannot be opened.").arg(name_), doubt);
            return false;
        }
        if (kind_ == FileKind::Unknown) {
            const std::optional<int> answer = ask(parent_, Text::tr("What is in %1?").arg(name_), doubt,
                                                  {Text::tr("A stock list"), Text::tr("Sales")});
            kind_ = answer == 0 ? FileKind::StockList : FileKind::Sales;
            if (!answer) {
                return false;
            }
        }
        if (kind_ == FileKind::Sales) {
            const std::optional<SalesOptions> options = askHowToRead(parent_, path_, doubt);
            sales_ = options.value_or(sales_);
            return options.has_value();
        }
        return settleList(error, doubt);
    }

    void remember() const {
        QSettings settings;
        settings.beginGroup(key_);
        for (const auto& [field, header] : sales_.columns) {
            settings.setValue(QString::fromUtf8(std::ranges::find(salesFields(), field, &SalesFieldInfo::id)->flag),
                              qText(header));
        }
        const auto keep = [&](const char* name, auto choice) {
            if (choice) {
                settings.setValue(name, static_cast<int>(*choice));
            }
        };
        keep("dateOrder", kind_ == FileKind::Sales ? sales_.dateOrder : list_.dateOrder);
        keep("gaps", sales_.gaps);
        keep("discount", sales_.discountKind);
        if (list_.columns.contains(Attribute::SellBy)) {
            settings.setValue("sellBy", qText(list_.columns.at(Attribute::SellBy)));
        }
    }

private:
    void recall() {
        const Record header =
            TableReader(*openBytes(bytes_), {.mostColumns = mostWideColumns}, [](std::string_view each) {
                return isItemHeader(each) || isSalesHeader(each);
            }).header();
        QCryptographicHash hash(QCryptographicHash::Sha1);
        for (std::size_t i = 0; i < header.size(); ++i) {
            hash.addData(QByteArray(header[i].data(), std::ssize(header[i])) + '\n');
        }
        key_ = "shopImports/" + QString::fromLatin1(hash.result().toHex());
        QSettings settings;
        settings.beginGroup(key_);
        for (const SalesFieldInfo& field : salesFields()) {
            if (const QVariant chosen = settings.value(QString::fromUtf8(field.flag)); chosen.isValid()) {
                sales_.columns[field.id] = chosen.toString().toStdString();
            }
        }
        const auto take = [&]<typename Choice>(const char* name, std::optional<Choice>& choice) {
            choice = settings.contains(name)
                         ? std::optional(static_cast<Choice>(std::clamp(settings.value(name).toInt(), 0, 3)))
                         : std::nullopt;
        };
        take("dateOrder", sales_.dateOrder);
        take("dateOrder", list_.dateOrder);
        take("gaps", sales_.gaps);
        take("discount", sales_.discountKind);
        if (settings.contains("sellBy")) {
            list_.columns[Attribute::SellBy] = settings.value("sellBy").toString().toStdString();
        }
        list_.import = rememberedChoices(header).value_or(ImportOptions());
    }

    bool settleList(const SheetError& error, const QString& doubt) {
        if (error.remedy() == Remedy::LastDay) {
            const std::optional<int> answer =
                ask(parent_, name_, doubt, {Text::tr("Only one batch's date"), Text::tr("Nothing is sold after it")});
            list_.columns[Attribute::SellBy] =
                answer == 1 ? std::get<std::string>(error.notice().phrase.terms.back()) : "";
            return answer.has_value();
        }
        if (error.remedy() == Remedy::DateOrder) {
            const std::optional<int> answer =
                ask(parent_, name_, doubt, {Text::tr("The day comes first"), Text::tr("The month comes first")});
            list_.dateOrder = answer == 1 ? DateOrder::MonthFirst : DateOrder::DayFirst;
            return answer.has_value();
        }
        if (error.remedy() == Remedy::ExchangeRate) {
            const QString typed = QInputDialog::getText(
                parent_, name_, doubt + '\n' + Text::tr("How much of the price's currency is one of the cost's?"));
            if (const std::optional<FillIn> rate =
                    typedFillIn(Parameter::ExchangeRate, typed.toStdString(), localMark())) {
                list_.import.fillIns.push_back(*rate);
            }
            return !typed.isEmpty();
        }
        ImportDialog dialog(
            parent_, name_, [bytes = bytes_] { return openBytes(bytes); }, true);
        if (dialog.exec() != QDialog::Accepted) {
            return false;
        }
        list_.import = dialog.options();
        return true;
    }

    QWidget* parent_;
    QString path_;
    QString name_;
    QByteArray bytes_;
    QString key_;
    FileKind kind_ = FileKind::Unknown;
    ListOptions list_;
    SalesOptions sales_;
};

} // namespace

std::optional<ShopImport> readImportAsking(QWidget* parent, const QString& path, Day today) {
    ImportQuestions questions(parent, path);
    while (true) {
        try {
            ShopImport file;
            if (!runWithProgress(parent, Text::tr("Reading %1…").arg(QFileInfo(path).fileName()),
                                 [&](Progress& progress) { file = questions.read(today, progress); })) {
                return std::nullopt;
            }
            questions.remember();
            return file;
        } catch (const SheetError& error) {
            if (!questions.settle(error)) {
                return std::nullopt;
            }
        }
    }
}

} // namespace pricelot
