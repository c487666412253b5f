import { examine } from '../../analysis/report';
import { serveTasks } from '../job';

const tasks = { examine };

export type ReportTasks = typeof tasks;
serveTasks(tasks);
