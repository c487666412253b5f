import { examine } from '../../document/report';
import { serveTasks } from '../job';

const tasks = { examine };

export type ReportTasks = typeof tasks;
serveTasks(tasks);
