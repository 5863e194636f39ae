#pragma once

#include "core/studies/landscape.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"

namespace pricelot {

/// A policy of an item, as it appears on the plots.
struct Scenario {
    QString name;
    Ink ink = Ink::Best;
    Item item;
    Outcome outcome;
};

enum class Detail { Rough, Fine };

/// All that the plots of the current item show.
struct Scene {
    Scenario best;
    std::vector<Scenario> others; ///< Pinned, planned, today's and what-if, as far as there are any.
    std::optional<double> reorderPoint;
    Units units;
};

/// What the user is comparing the answer with. It is no part of the document, and is not saved.
class Exploration : public QObject {
    Q_OBJECT

public:
    explicit Exploration(const Document& document);

    [[nodiscard]] const std::optional<Scenario>& pinned() const { return pinned_; }
    /// The item that it was taken from.
    [[nodiscard]] const QString& pinnedName() const { return pinnedName_; }
    /// Pins the current answer, if there is one.
    void setPinned(bool isPinned);

    /// The current item's policy in the plan, where that is another than its own.
    void setPlanned(const std::optional<Scenario>& planned);

    /// Nothing is chosen if there is no what-if.
    [[nodiscard]] const Choice& whatIf() const { return whatIf_; }
    void setWhatIf(const Choice& choice);
    [[nodiscard]] std::optional<Outcome> whatIfOutcome() const;

    /// Empty if the current item has no policy.
    [[nodiscard]] std::optional<Scene> scene() const;

signals:
    void changed();

private:
    const Document& document_;
    std::optional<Scenario> pinned_;
    QString pinnedName_;
    std::optional<Scenario> planned_;
    Choice whatIf_;
};

} // namespace pricelot
