#include "app/command_line.h"

#include "app/completion.h"
#include "app/console.h"
#include "core/items/typed_input.h"
#include "core/table/files.h"

namespace pricelot {
namespace {

QString helpFor(Field field) {
    if (field.role == Role::Option) {
        return QString::fromUtf8(describe(field.option).help);
    }
    if (field.role == Role::TimeUnit) {
        return "The period of all rates and times. Units such as \"10 days\" convert to it.";
    }
    if (field.role == Role::Supplier) {
        return "Who supplies the item. A plan orders a supplier's items together.";
    }
    if (field.role != Role::Input) {
        if (field.role == Role::Name) {
            return "The item's name.";
        }
        return "That of the prices. Costs in another need an exchange rate.";
    }
    const ParameterInfo& info = describe(field.parameter);
    const QString symbol = info.symbol.empty() ? QString() : QString::fromUtf8(info.symbol) + ". ";
    return symbol + QString::fromUtf8(info.help);
}

QString valueNameFor(Field field) {
    if (field.role == Role::Option) {
        return wordsOf(field.option).join('|');
    }
    return field.role == Role::Input ? "X" : "TEXT";
}

/// A long list of words would squeeze the whole help, so it goes into the description.
QCommandLineOption forHelp(QCommandLineOption option) {
    if (option.valueName().contains('|') && option.valueName().size() > 12) {
        option.setDescription("One of " + option.valueName().replace('|', ", ") + ". " + option.description());
        option.setValueName("WORD");
    }
    return option;
}

/// A number in a flag is written back with a point, whichever mark it was typed with.
FillIn inputIn(Field field, const std::string& text, std::optional<DecimalMark> mark) {
    const std::optional<FillIn> fillIn = typedFillIn(field.parameter, text, mark.value_or(DecimalMark::Point));
    const std::string given = "--" + flagOf(field) + " is \"" + text + "\"";
    if (!fillIn) {
        throw UsageError(given + " but must be a number, with a unit that fits it or with none");
    }
    if (!mark && isAmbiguous(text)) {
        throw UsageError(given +
                         ", which is ambiguous; write it without a thousands separator and with a decimal point");
    }
    return *fillIn;
}

/// Qt would take -order-cost=500 for -o with a file of that name.
void refuseSingleDashes(const QStringList& arguments, const QList<QCommandLineOption>& options) {
    for (qsizetype i = 1; i < arguments.size() && arguments[i] != "--"; ++i) {
        const QString& argument = arguments[i];
        const bool hasTwoDashes = argument.startsWith("--");
        const QString name = argument.mid(hasTwoDashes ? 2 : 1).section('=', 0, 0);
        const auto option = std::ranges::find_if(options, [&](const QCommandLineOption& each) {
            return each.names().contains(QString(name).replace('_', '-'), Qt::CaseInsensitive);
        });
        if (!argument.startsWith('-')) {
            continue;
        }
        // As in other programs, -oplan.csv is short for -o plan.csv.
        const bool isOutputFile =
            name.startsWith('o') && option == options.end() && !argument.contains('=') &&
            (name.contains('.') || name.contains('/') || name.contains('\\') || !name.contains('-'));
        if (!hasTwoDashes && name.size() > 1 && !isOutputFile) {
            throw UsageError(("a flag with a long name takes two dashes: -" + argument).toStdString());
        }
        if (option != options.end() && !option->valueName().isEmpty() && !argument.contains('=')) {
            ++i;
        }
    }
}

bool wouldReplace(const QString& output, const QString& input) {
    return !input.isEmpty() && isSameFile(output, input == "-" ? "/dev/stdin" : input);
}

} // namespace

CommandLine::CommandLine(QString usage, const QString& description, const QList<QCommandLineOption>& ownOptions,
                         Inputs inputs)
    : inputs_(inputs), usage_(std::move(usage)), options_(ownOptions) {
    parser_.setApplicationDescription(description);
    options_.append({
        {{"o", "output"},
         "Write to this file, whole or not at all: a workbook if it ends in .xlsx, or else CSV.",
         "FILE"},
        {"decimal-comma", "Write decimal commas, and semicolons between cells."},
        {"bom", "Start the output with a byte-order mark, which Excel needs to read accents."},
        {"input-decimal", "The input's decimal mark, where 1,250 leaves it open.", "point|comma"},
        {"encoding", "The input's encoding, such as windows-1250.", "NAME"},
        {"sheet", "The tab to read, in a workbook.", "NAME"},
        {{"h", "help"}, "Show this help."},
        {"version", "Show the version."},
    });
    for (const Field field : inputs == Inputs::None ? std::vector<Field>() : namedFields()) {
        options_.append({QString::fromStdString(flagOf(field)), helpFor(field), valueNameFor(field)});
    }
    for (const AttributeInfo& info : inputs == Inputs::OfStockList ? attributes() : std::span<const AttributeInfo>()) {
        options_.append({flagOf(info.id), QString::fromUtf8(info.help), "TEXT"});
    }
    for (const QCommandLineOption& option : options_) {
        parser_.addOption(forHelp(option));
    }
}

bool CommandLine::parse(const QStringList& arguments) {
    if (arguments.value(1) == completeFlag) {
        offerCompletions(candidatesFor(arguments.mid(2), options_), arguments.back());
        return false;
    }
    refuseSingleDashes(arguments, options_);
    if (!parser_.parse(arguments)) {
        throw UsageError(parser_.errorText().toStdString());
    }
    if (parser_.isSet("help")) {
        // Qt's own first line knows nothing of commands.
        writeFile("-", ("Usage: pricelot " + usage_ + "\n\n" + parser_.helpText().section('\n', 1)).toStdString());
        return false;
    }
    if (parser_.isSet("version")) {
        printVersion();
        return false;
    }
    if (const QStringList files = parser_.positionalArguments(); files.size() > 1 && !takesSeveralWords_) {
        throw UsageError("give one file, not " + files.join(" and ").toStdString());
    }
    if (outputPath().endsWith(".ods", Qt::CaseInsensitive) || outputPath().endsWith(".xls", Qt::CaseInsensitive)) {
        tell(outputPath().toStdString(), "only a name that ends in .xlsx gives a workbook; any other gives CSV");
    }
    refuseClashingFiles();
    return true;
}

bool CommandLine::has(const QString& flag) const {
    return std::ranges::any_of(options_,
                               [&](const QCommandLineOption& option) { return option.names().contains(flag); }) &&
           parser_.isSet(flag);
}

void CommandLine::refuseClashingFiles() const {
    for (const char* flag : {"summary", "schedule"}) {
        for (const QString& other : {outputPath(), inputPath().value_or("")}) {
            if (has(flag) && wouldReplace(parser_.value(flag), other)) {
                throw UsageError(std::string("--") + flag + " needs a file of its own, and " + other.toStdString() +
                                 " is already in use");
            }
        }
    }
    for (const char* flag : {"sales", "forecast", "open-orders"}) {
        if (has(flag)) {
            protect(parser_.value(flag));
        }
    }
}

void CommandLine::protect(const QString& input) const {
    for (const char* flag : {"output", "summary", "schedule"}) {
        if (has(flag) && wouldReplace(parser_.value(flag), input)) {
            throw UsageError("writing " + parser_.value(flag).toStdString() +
                             " would destroy an input of this command; choose another name");
        }
    }
}

QString flagOf(Attribute attribute) { return QString::fromUtf8(describe(attribute).column).replace('_', '-'); }

std::optional<QString> CommandLine::value(const QString& flag) const {
    if (has(flag)) {
        return parser_.value(flag);
    }
    return std::nullopt;
}

std::optional<qsizetype> CommandLine::choice(const QString& flag, const QStringList& words) const {
    const std::optional<QString> word = value(flag);
    if (word && !words.contains(*word)) {
        throw UsageError(("--" + flag + " is \"" + *word + "\" but must be " + words.join(" or ")).toStdString());
    }
    if (word) {
        return words.indexOf(*word);
    }
    return std::nullopt;
}

std::optional<QString> CommandLine::inputPath() const {
    const QStringList files = parser_.positionalArguments();
    if (files.isEmpty()) {
        return std::nullopt;
    }
    return files.front();
}

CsvStyle CommandLine::outputStyle() const {
    CsvStyle style = CsvStyle::with(parser_.isSet("decimal-comma") ? DecimalMark::Comma : DecimalMark::Point);
    style.hasByteOrderMark = parser_.isSet("bom");
    return style;
}

FileOptions CommandLine::fileOptions() const {
    FileOptions options{.encoding = value("encoding").value_or("").toStdString(),
                        .tab = value("sheet").value_or("").toStdString()};
    if (const std::optional<qsizetype> mark = choice("input-decimal", {"point", "comma"})) {
        options.decimalMark = static_cast<DecimalMark>(*mark);
    }
    return options;
}

std::vector<FillIn> CommandLine::fillIns() const {
    std::vector<FillIn> found;
    for (const Field field : namedFields()) {
        const QString flag = QString::fromStdString(flagOf(field));
        if (const std::optional<QString> given = value(flag)) {
            const std::string text = given->toStdString();
            found.push_back(field.role == Role::Input ? inputIn(field, text, fileOptions().decimalMark)
                                                      : FillIn{field, text});
        }
    }
    return found;
}

Assignment parseAssignment(const QString& flag, const QString& text) {
    const QString name = text.section('=', 0, 0);
    const std::string given = ("--" + flag + " " + text + ": ").toStdString();
    const std::optional<Field> field = fieldNamed(name.toStdString());
    if (!field) {
        QStringList known;
        for (const ParameterInfo& info : parameters()) {
            known << QString::fromUtf8(info.column);
        }
        throw UsageError(
            given + ("\"" + name + "\" is an unknown parameter; the parameters are " + known.join(", ")).toStdString());
    }
    if (!text.contains('=')) {
        throw UsageError(given + "write it as NAME=VALUE");
    }
    return {*field, text.section('=', 1).toStdString()};
}

QStringList wordsOf(Option option) {
    QStringList words;
    for (const OptionValue& value : describe(option).values) {
        words << QString::fromUtf8(value.word);
    }
    return words;
}

void printVersion() { writeFile("-", "pricelot " PRICELOT_VERSION "\n"); }

} // namespace pricelot
