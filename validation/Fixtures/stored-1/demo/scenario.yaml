data:
  file: repairs.csv
model: demonstration
name: radio
test:
  method: median
  specified: 45
  tasks: 10
time_unit: min
