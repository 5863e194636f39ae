#pragma once

#include "ui/document/exploration.h"

#include <QWidget>

namespace pricelot {

class Label;

/// The answer in a sentence and seven figures, with their changes since the pinned scenario.
class AnswerPanel : public QWidget {
    Q_OBJECT

public:
    AnswerPanel(Document& document, Exploration& exploration, QAction* pin);

private:
    struct Tile {
        Result result;
        Label* title;
        Label* value;
        Label* detail;
    };

    void refresh();
    void showFigures(const Solution& solution, const Units& units);

    Document& document_;
    Exploration& exploration_;
    Label* headline_;
    Label* subject_;
    Label* remarks_;
    std::vector<Tile> tiles_;
    bool showsThisItem_ = false;
};

} // namespace pricelot
