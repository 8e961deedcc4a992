"""Trains the apnea network for a fixed number of steps. Nothing is held back to stop on, so no test can leak in."""

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits

from ..export import export
from ..run import argument_parser, read_examples, seed_everything
from .batches import Batches
from .labels import UNSCORED
from .network import ApneaNetwork

STEPS = 2400
BATCH_SIZE = 32
LEARNING_RATE = 6e-3
WEIGHT_DECAY = 0.25


def loss_of(log_odds: Tensor, labels: Tensor) -> Tensor:
    return binary_cross_entropy_with_logits(log_odds, labels.clamp(min=0), weight=(labels != UNSCORED).float())


def train(batches: Batches) -> ApneaNetwork:
    network = ApneaNetwork()
    optimiser = torch.optim.AdamW(network.parameters(), LEARNING_RATE, weight_decay=WEIGHT_DECAY)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, LEARNING_RATE, total_steps=STEPS, pct_start=0.15)
    for _ in range(STEPS):
        inputs, labels = map(torch.from_numpy, batches.draw(BATCH_SIZE))
        optimiser.zero_grad()
        torch.autograd.backward(loss_of(network.with_half_minutes(inputs), labels))
        optimiser.step()
        schedule.step()
    return network


def main() -> None:
    arguments = argument_parser(__doc__).parse_args()
    batches = Batches(read_examples(arguments.examples), seed_everything(arguments.seed))
    sample, _ = batches.draw(1)
    export(train(batches), {"inputs": torch.from_numpy(sample)}, time_axis=2, path=arguments.out)


if __name__ == "__main__":
    main()
