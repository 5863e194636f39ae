#include "app/sales_source.h"

#include "app/console.h"
#include "app/input_files.h"
#include "core/sales/sales_reader.h"
#include "core/table/date_text.h"
#include "core/table/files.h"
#include <QFileDevice>

namespace pricelot {
namespace {

QStringList dateOrderWords() { return {"day-first", "month-first", "year-first"}; }

QStringList discountWords() { return {"percent", "share", "amount", "unit-amount"}; }

} // namespace

QList<QCommandLineOption> withSalesFlags(QList<QCommandLineOption> options) {
    for (const SalesFieldInfo& field : salesFields()) {
        const QString none = field.required ? "" : "; \"\" for none";
        options.append({QString::fromUtf8(field.flag),
                        "The column of the " + QString::fromUtf8(field.label) + none + ".", "HEADER"});
    }
    options.append({"date-order", "How to read 03/04/05.", dateOrderWords().join('|')});
    options.append({"gaps", "What a period without a row means.", "zero|missing"});
    options.append({"discount-as", "What the discount is.", discountWords().join('|')});
    return options;
}

SalesOptions salesOptions(const CommandLine& commandLine) {
    SalesOptions options{.file = commandLine.fileOptions(),
                         .dateOrder = commandLine.chosen<DateOrder>("date-order", dateOrderWords()),
                         .gaps = commandLine.chosen<Gaps>("gaps", {"zero", "missing"}),
                         .discountKind = commandLine.chosen<DiscountKind>("discount-as", discountWords())};
    for (const SalesFieldInfo& field : salesFields()) {
        if (const std::optional<QString> header = commandLine.value(QString::fromUtf8(field.flag))) {
            options.columns[field.id] = header->toStdString();
        }
    }
    return options;
}

QCommandLineOption todayFlag() {
    return {"today", "The day to decide on. Sales from that day on are not used.", "DATE"};
}

Today todayOf(const CommandLine& commandLine) {
    if (const std::optional<Day> day = dayIn(commandLine, "today")) {
        return {*day, true};
    }
    return Today::bySystem();
}

std::optional<Day> dayIn(const CommandLine& commandLine, const QString& flag) {
    const std::optional<QString> text = commandLine.value(flag);
    const std::optional<Day> day = text ? parseDay(text->toStdString()) : std::nullopt;
    if (text && !day) {
        throw UsageError(
            ("--" + flag + " is \"" + *text + "\" but must be a date such as 2027-01-04, from 1900 to 2200")
                .toStdString());
    }
    return day;
}

DatedSales readAndTell(const QString& path, const SalesOptions& options, Today today) {
    const std::string name = nameOfInput(path);
    Progress progress;
    DatedSales dated = naming(name, [&] { return readDatedSales(*openToRead(path), options, today, progress); });
    for (const Notice& notice : dated.notices) {
        tell(name, notice.withAdvice());
    }
    return dated;
}

} // namespace pricelot
