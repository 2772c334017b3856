import { Option } from 'commander';
import { create } from '../assignment/create.js';
import { example } from '../assignment/example.js';
import { grade } from '../assignment/grade.js';
import { JSON_FLAG } from '../options.js';
import { JOBS_FLAG } from '../pool.js';

/** @param {import('commander').Command} program */
export function register(program) {
  const assignment = program
    .command('assignment')
    .description('give each student a mystery measurement, and grade what they make of it');

  assignment
    .command('example')
    .description('write a spec and a class list to start from')
    .argument('[folder]', 'where to put spec.json, students.csv and submissions/', '.')
    .action(example);

  assignment
    .command('create')
    .description("make each student's files, and a private key")
    .argument('<spec>', 'a JSON file; {} will do, and "assignment example" writes a fuller one')
    .requiredOption('--students <list>', 'the class list as CSV, with ids, names or e-mails')
    .addOption(
      new Option('--secret <words>', 'known only to you; the same secret gives the same files')
        .env('BORNSCOPE_SECRET')
        .makeOptionMandatory(),
    )
    .requiredOption('-o, --output <folder>', 'gets students/ to hand out and private/ to keep')
    .option(...JOBS_FLAG)
    .option(...JSON_FLAG)
    .action(create);

  assignment
    .command('grade')
    .description("score the submissions against the truth and the spec's baseline")
    .argument('<key>', "private/key.json, or the assignment's folder")
    .argument('<submissions>', 'a folder, as your learning platform exports it')
    .requiredOption('-o, --output <file>', 'the grades, as .csv')
    .option('--feedback <folder>', 'for the pictures (default: NAME-feedback beside NAME.csv)')
    .option(...JOBS_FLAG)
    .option(...JSON_FLAG)
    .action(grade);
}
